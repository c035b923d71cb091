/** @jsxImportSource preact */
// The script of index.html. It is bundled with Preact, and runs in the reader's browser.
import { render } from "preact";
import { DATA_ID, type Gallery } from "../data.ts";
import { App } from "./App.tsx";
import styles from "./styles.css";

const gallery = JSON.parse(document.getElementById(DATA_ID)!.textContent) as Gallery;
document.head.appendChild(document.createElement("style")).textContent = styles;
render(<App gallery={gallery} />, document.body.appendChild(document.createElement("div")));
