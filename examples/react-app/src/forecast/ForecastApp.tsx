import { useState } from "react";
import { BrowserRouter, Link, Route, Routes, useParams } from "react-router";
import { Chart } from "./Chart";
import { useForecast, type Day } from "./useForecast";

export function ForecastApp() {
  return (
    <BrowserRouter>
      <nav>
        <Link to="/forecast/Oslo">Oslo</Link> <Link to="/forecast/Lima">Lima</Link>
      </nav>
      <Routes>
        <Route path="/forecast/:city" element={<ForecastPage />} />
        <Route path="*" element={<main>Pick a city.</main>} />
      </Routes>
    </BrowserRouter>
  );
}

function ForecastPage() {
  const city = useParams().city!;
  const forecast = useForecast(city);
  return (
    <main>
      <h1>{city}</h1>
      {forecast === "loading" && <p role="status">Loading…</p>}
      {forecast === "failed" && <p role="alert">There is no forecast for {city}.</p>}
      {Array.isArray(forecast) && <Week days={forecast} />}
    </main>
  );
}

function Week({ days }: { days: Day[] }) {
  const [picked, setPicked] = useState(0);
  const day = days[picked];
  return (
    <>
      <Chart values={days.map(({ degrees }) => degrees)} onPick={setPicked} />
      <p role="status">{day && `${day.name}: ${day.degrees} °C`}</p>
    </>
  );
}
