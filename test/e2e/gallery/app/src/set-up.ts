import "./set-up.css";
