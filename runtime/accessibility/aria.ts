// What WAI-ARIA says of its roles. A test holds these lists against aria-query, which is too large
// to load in every test file.
import { words } from "../shared/markup/elements.ts";

export const ROLES = words(`alert alertdialog application article banner blockquote button caption
  cell checkbox code columnheader combobox complementary contentinfo definition deletion dialog
  document emphasis feed figure form generic grid gridcell group heading img insertion link list
  listbox listitem log main mark marquee math menu menubar menuitem menuitemcheckbox menuitemradio
  meter navigation none note option paragraph progressbar radio radiogroup region row rowgroup
  rowheader scrollbar search searchbox separator slider spinbutton status strong subscript
  superscript switch tab table tablist tabpanel term textbox time timer toolbar tooltip tree
  treegrid treeitem`);

export const SYNONYMS: ReadonlyMap<string, string> = new Map([
  ["directory", "list"],
  ["image", "img"],
  ["presentation", "none"],
]);

export const NAMED_BY_CONTENT = words(`button cell checkbox columnheader gridcell heading link
  menuitem menuitemcheckbox menuitemradio option radio row rowheader switch tab tooltip treeitem`);

/** The roles whose value is `aria-valuenow`. */
export const RANGES = words("meter progressbar scrollbar separator slider spinbutton");

/** The roles that a user operates, which `aria-disabled` on an ancestor disables too. */
export const CONTROLS = words(`button checkbox combobox link listbox menuitem menuitemcheckbox
  menuitemradio option radio searchbox slider spinbutton switch tab textbox treeitem`);

/** The roles that support each state. `busy` and `current` are for every element. */
export const SUPPORTED = {
  checked: words("checkbox menuitemcheckbox menuitemradio option radio switch treeitem"),
  disabled:
    words(`application button checkbox columnheader combobox grid gridcell group link listbox
    menu menubar menuitem menuitemcheckbox menuitemradio option radio radiogroup row rowheader
    scrollbar searchbox separator slider spinbutton switch tab tablist textbox toolbar tree treegrid
    treeitem`),
  expanded: words(`application button checkbox columnheader combobox gridcell link listbox menuitem
    menuitemcheckbox menuitemradio row rowheader switch tab treeitem`),
  invalid: words(`application checkbox columnheader combobox gridcell listbox menuitemcheckbox
    menuitemradio radiogroup rowheader searchbox slider spinbutton switch textbox tree treegrid`),
  pressed: words("button"),
  readOnly: words(`checkbox columnheader combobox grid gridcell listbox menuitemcheckbox
    menuitemradio radiogroup rowheader searchbox slider spinbutton switch textbox treegrid`),
  required: words(`checkbox columnheader combobox gridcell listbox menuitemcheckbox menuitemradio
    radiogroup rowheader searchbox spinbutton switch textbox tree treegrid`),
  selected: words("columnheader gridcell option row rowheader tab treeitem"),
};
