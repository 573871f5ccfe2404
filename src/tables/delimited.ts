import Papa from "papaparse";

export function parseDelimited(text: string): string[][] {
  return Papa.parse<string[]>(text).data;
}
