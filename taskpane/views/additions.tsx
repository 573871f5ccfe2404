import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { ITEM_TYPES, type ItemTypeName } from "../../src/assessment/blocks/items";
import { addItems, addScenario, MOST_ITEMS_AT_ONCE } from "../../src/workbook/additions";
import { growBook } from "../excel/grow";
import { Action, Select } from "../parts/controls";
import type { Tasks } from "../tasks";

export function Additions({
  book,
  types,
  tasks,
}: {
  book: number;
  types: readonly ItemTypeName[];
  tasks: Tasks;
}): JSX.Element {
  const [chosen, setChosen] = useState<ItemTypeName>("wall");
  const [count, setCount] = useState("1");
  const type = types.includes(chosen) ? chosen : "wall";
  return (
    <>
      <h3>Add to the assessment</h3>
      <div class="row">
        <Select
          label="Item"
          options={types.map((each) => [each, ITEM_TYPES[each].label])}
          value={type}
          onChange={setChosen}
        />
        <div class="field narrow">
          <label for="item-count">How many</label>
          <input
            id="item-count"
            type="number"
            min={1}
            max={MOST_ITEMS_AT_ONCE}
            value={count}
            onInput={({ currentTarget }) => setCount(currentTarget.value)}
          />
        </div>
      </div>
      <div class="row">
        <Action
          tasks={tasks}
          task={(tools) =>
            growBook(book, (survey) => addItems(survey, type, Number(count)), tools).then(
              () => "Added. Name it and fill in its yellow cells.",
            )
          }
        >
          Add items
        </Action>
        <Action
          tasks={tasks}
          task={(tools) =>
            growBook(book, addScenario, tools).then(
              () => "Added. It follows the first scenario until you type over a cell.",
            )
          }
        >
          Add a scenario
        </Action>
      </div>
    </>
  );
}
