const NAMES = `activedescendant atomic autocomplete braillelabel brailleroledescription busy checked
  colcount colindex colindextext colspan controls current describedby description details disabled
  dropeffect errormessage expanded flowto grabbed haspopup hidden invalid keyshortcuts label
  labelledby level live modal multiline multiselectable orientation owns placeholder posinset
  pressed readonly relevant required roledescription rowcount rowindex rowindextext rowspan selected
  setsize sort valuemax valuemin valuenow valuetext`;

/** A misspelt one must be refused, because every element would pass a check that it is absent. */
export const ARIA_ATTRIBUTES: readonly string[] = NAMES.split(/\s+/).map((name) => `aria-${name}`);
