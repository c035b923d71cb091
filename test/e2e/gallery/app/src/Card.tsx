import "./Card.css";
import styles from "./Card.module.css";

export const Card = () => (
  <h2 id="module" className={styles.cardTitle}>
    Card
  </h2>
);
