/**
 * What labels mean, in English, German, French, Spanish, Italian and Portuguese.
 * Every pattern is matched against the key of a label, which is short, so none can run long.
 */

const LONGEST_KEY = 120;

/** Lower-case words without accents, punctuation or a leading item number: "8. Wärme-Bedarf" is "warme bedarf". */
export function keyOf(label: string): string {
  return label
    .slice(0, LONGEST_KEY)
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .replace(/([a-z])([A-Z][a-z])/g, "$1 $2")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}#]+/gu, " ")
    .trim()
    .replace(/^(\d{1,2} )+(?=\p{L})/u, "");
}

/** In these lists a space parts the entries, "_" is a space within one, and "*" is any further letters. */
const oneOf = (...lists: string[]): string => `(?:${lists.join(" ").replace(/ /g, "|")})`;
const expand = (lists: string[]): string =>
  oneOf(...lists)
    .replace(/_/g, " ")
    .replace(/\*/g, "[a-z]*");
const anywhere = (...lists: string[]): RegExp => new RegExp(`(?:^| )${expand(lists)}(?= |$)`, "u");
const whole = (...lists: string[]): RegExp => new RegExp(`^${expand(lists)}$`, "u");
const first = (...lists: string[]): RegExp => new RegExp(`^${expand(lists)}(?= |$)`, "u");
const last = (...lists: string[]): RegExp => new RegExp(`(?:^| )${expand(lists)}$`, "u");

export const AREA = anywhere(
  "charge load stock product material* fixture* trays? baskets? conveyors? walls? roof hearth floor shell surface",
  "cooling atmosphere openings? doors? radiation leak* infiltration other misc* slag stor(?:age|ed) skids? useful",
  "steel billets? slabs? workpieces? absorbed evaporation skin purge process_gas",
  "*gut wand* *kuhl* *offnung* schutzgas sonstig* nutzwarme parois? murs? refroidissement ouvertures? autres?",
  "carga pared* refrigeracion enfriamiento aberturas? otr[oa]s carica paret[ei] raffreddamento aperture altr[eio]",
  "resfriamento outr[oa]s atmosfera",
);

export const CASE = anywhere(
  "current modified base(?:line)? existing proposed before after actual new old improved future design as_found",
  "case scenario option alternative ist soll vorher nachher neu variante szenario actuel* modifie* avant apres cas",
  "antes despues depois propuest[oa] modificad[oa] caso escenario attuale prima dopo modificat[oa] atual cenario",
);

export const AREA_HEADING = whole(
  "(?:loss_|heat_loss_)?(?:areas?|items?|type|components?|sources?) (?:[a-z]+_){0,4}categor(?:y|ies|ie|ia)",
  "description label name parameter zone bereich kategorie bezeichnung position posten poste designation concepto",
  "descripcion zona voce descrizione descricao",
);
export const CASE_HEADING = whole(
  "(?:cases?|scenarios?|options?)(?:_name)? year month date furnace fall variante szenario jahr cas annee caso",
  "escenario cenario ano anno",
);
export const NUMBERING_HEADING = whole(
  "(?:(?:item|s|sl|sr|serial|row|line|lfd)_)?(?:no|nr|n|num|number|#) id ref pos index row line code tag numero",
);
export const UNIT_HEADING = whole("units? uom einheit(?:en)? unites? unidad(?:es?)? unita");
export const REMARK = first(
  "notes? remarks? comments? source basis method status reference prepared checked approved author footnotes?",
  "bemerkung* anmerkung* kommentar* hinweis* quelle remarques? commentaires? notas? observa* comentarios? commenti",
);
export const PLACEHOLDER = whole("n_?a n_?d tb[acd] nan null none nil unknown missing not_measured k_a x+ true false");

const LOSSES = "loss(?:es)? *verlust* pertes? perdidas? perdit[ae] perdas?";
const LOSS = anywhere(LOSSES, "heat *warme chaleur calore?");

/** Words that say nothing of which area or case is meant. */
const FILLER = whole(
  "loss(?:es)? (?:warme)?verluste? pertes? perdidas? perdit[ae] perdas? heat energy thermal power rate flow values?",
  "amount figures? required requirement demand use used all areas? furnace of the for in and above us si metric",
  "imperial th warme wert leistung der chaleur valeur requise? de des du la calore? valor requerido di delle richiesto",
  "das necessario",
);

export function withoutFiller(key: string): string {
  return key
    .split(" ")
    .filter((word) => !FILLER.test(word))
    .join(" ");
}

const TOTALS = "(?:sub_?)?tota(?:l|ls|le|li|les|ux|is) sum *summe (?:ins)?gesamt somme suma somma soma σ";
export const TOTAL = anywhere(TOTALS, "gesamt*");
export const PLAIN_TOTAL = whole(
  `(?:grand_|overall_|sous_)?${oneOf(TOTALS)}(?:_(?:general|geral|generale|\\d+))?`,
  "gesamt(?:verluste?|warme*) overall",
);
export const SUBTOTAL = anywhere("sub_?total* zwischensumme sous_total");
export const NET = anywhere("net netto* nette net[oa] netta (?:gesamt)?warmebedarf calor_liquido");
export const GROSS = anywhere(
  "gross brutto* brute? brut[oa] lord[oa] (?:heat|fuel|energy|gas|burner|total|power)_(?:inputs?|supplied)",
  "firing_rate (?:fuel|gas)_(?:use|used|usage|consumption|consumed|fired|energy|heat|required|requirement|needed|demand) brennstoff* feuerungs* warmezufuhr",
);
export const INPUT = whole(
  "(?:heat_|energy_)?(?:inputs?|in|supplied) fuel natural_gas electricity zufuhr entrees? entradas? combusti(?:ble|bile|vel)",
);
export const FLUE = anywhere(
  "flue(?:gas)? stack exhaust chimney waste_gas* (?:moisture|hydrogen|h2)_in_(?:the_)?fuel abgas* rauchgas* fumees?",
  "cheminee humos chimenea gases_de_(?:escape|combust*|exaustao) fumi camino gas_di_scarico chamine fumos",
);
export const MAYBE_FLUE = anywhere("off_?gas* combustion recover* recuperat* preheated_air endotherm*");
export const AVAILABLE = anywhere(
  "avail(?:able)?_?heat heat_available verfugbare*_warme (?:chaleur|calore?)_disponi(?:ble|bile|vel)",
);
/** Another name for available heat. */
export const COMBUSTION_EFFICIENCY = anywhere(
  "combustion_efficiency feuerungs*_wirkungsgrad (?:rend|efic)*_d[ei]_combust*",
);
export const PART_OF_LAST = first("of_which thereof davon dont de_(?:los|las)_cuales di_cui dos_quais");
export const EXOTHERMIC = anywhere("e[xs]oth?erm*");
export const RATIO = last(
  "efficiency *wirkungsgrad (?:rendement|rendimiento|rendimento|eficiencia|efficienza|efficacite)(?:_[a-z]+){0,2}",
  "intensity specific_[a-z]+(?:_[a-z]+)?",
);

export const SHARE = anywhere(
  "shares? percent* pct fraction proportion of_(?:total|gross|net|input) *anteil prozent pourcentage porcentaje",
  "percentuale percentual quota",
);
const CHANGES = [
  "savings? saved diff differences? change delta δ reduction variance improvement *sparung ersparnis differenz",
  "*anderung economies? ecart ahorros? diferencia risparmio differenza economia diferenca",
];
export const CHANGE = anywhere(...CHANGES);
export const PLAIN_CHANGE = whole(
  `(?:(?:fuel|gas|net|total|potential|gross)_)?${oneOf(...CHANGES)}(?:_(?:potential|(?:vs|from|over|to)_.+))?`,
);

const MEASURES =
  "temp *temperatur* set_?point hours *stunden heures horas ore date datum emissivity thickness qty quantity count";
const OTHER_MEASURE = [
  first(MEASURES, "number_of payback page revision"),
  last(
    MEASURES,
    "(?:surface|wall|opening)_area (?:feed|production|flow)_rate throughput weight mass flow",
    "pressure speed factor length width height diameter capacity rating flache",
  ),
];
const NEVER_HEAT = anywhere(
  "costs? price annual* yearly per_(?:year|annum|month|day|ton|tonne|unit|lb|kg) emissions? co2 heating_value",
  "specific_heat heat_flux *kosten preis jahres* couts? prix annuel* cost[eoi]s? precio anual annuo custos?",
);
const NO_AREA = whole(
  "year month production version rev furnace_(?:no|number|id) jahr annee ano anno ambient (?:measured|surveyed)_on",
  "(?:.+_)?(?:excess_air|o2|oxygen)",
);
/** "Lower temperature" and "No cost" are cases, though "Temperature" and "Cost" are not. */
const ADJUSTED = first("low(?:er)? high(?:er)? reduced? raised? increased? less more full half no with at");
export const DERIVED = anywhere(
  "cum cumul* kumul* acumul* running_(?:total|sum) rank priority uncertainty tolerance std",
);

/** Whether a label names a temperature, a cost or the like: "Wall temperature", but not "High temperature zone". */
export function namesOtherQuantity(key: string, axis: "area" | "case"): boolean {
  if (axis === "case" && ADJUSTED.test(key) && !key.startsWith("no of")) return false;
  if (axis === "area" ? NO_AREA.test(key) : /^(area|size|surface)$/.test(key)) return true;
  return NEVER_HEAT.test(key) || (!LOSS.test(key) && OTHER_MEASURE.some((pattern) => pattern.test(key)));
}

export function isHeading(key: string): boolean {
  return [AREA_HEADING, CASE_HEADING, NUMBERING_HEADING].some((pattern) => pattern.test(key));
}
