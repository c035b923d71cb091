import styled from "@emotion/styled";
import { Click, ExpectedOutput, Fact, Setup } from "vitest-facts";
import { Card } from "./Card";
import dot from "./dot.svg?no-inline";

const Emotion = styled.p({ color: "rgb(0, 0, 7)" });

function addRules(host) {
  if (!host || host.shadowRoot) return;
  const style = document.head.appendChild(document.createElement("style"));
  style.sheet.insertRule("#inserted { color: rgb(0, 0, 8) }");
  const sheet = new CSSStyleSheet();
  sheet.replaceSync("#adopted { color: rgb(0, 0, 10) }");
  const root = host.attachShadow({ mode: "open" });
  root.innerHTML = `<style>#shadow { color: rgb(0, 0, 9) }</style><p id="shadow">a</p><p id="adopted">b</p>`;
  root.adoptedStyleSheets = [sheet];
}

<Fact name="has styles from each source">
  <Setup>
    <Card />
    <Emotion id="emotion" />
    <link rel="stylesheet" href="/linked.css" />
    {["set-up", "global", "order", "imported", "nested", "linked", "inserted", "backdrop"].map(
      (id) => (
        <p key={id} id={id} />
      ),
    )}
    <p id="tailwind" className="text-[rgb(0,0,11)]" />
    <div ref={addRules} />
    <img alt="imported" src={dot} />
    <img alt="public" src="/logo.svg" />
    <img alt="set" srcSet="/missing.svg 2x, /logo.svg 1x" />
  </Setup>
  <ExpectedOutput role="heading">
    <h2 id="module" className="_cardTitle_79be08">
      Card
    </h2>
  </ExpectedOutput>
</Fact>;

<Fact name="clicks what only a real sheet would hide">
  <Setup>
    <button className="gone">Go</button>
  </Setup>
  <Click role="button" />
  <ExpectedOutput role="alert" />
</Fact>;

<Fact name="locks scrolling as a dialog does">
  <Setup>
    <p style={{ paddingRight: window.innerWidth - document.documentElement.clientWidth + 8 }}>a</p>
  </Setup>
  <ExpectedOutput role="alert" />
</Fact>;
