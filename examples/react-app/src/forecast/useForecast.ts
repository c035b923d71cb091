import { useEffect, useState } from "react";

export interface Day {
  name: string;
  degrees: number;
}

type Forecast = Day[] | "loading" | "failed";

export function useForecast(city: string): Forecast {
  const [loaded, setLoaded] = useState<{ city: string; forecast: Forecast }>();
  useEffect(() => {
    const controller = new AbortController();
    const { signal } = controller;
    fetch(`/api/forecast/${encodeURIComponent(city)}`, { signal })
      .then((response): Promise<Day[]> | Forecast => (response.ok ? response.json() : "failed"))
      .catch((): Forecast => "failed")
      .then((forecast) => signal.aborted || setLoaded({ city, forecast }));
    return () => controller.abort();
  }, [city]);
  return loaded?.city === city ? loaded.forecast : "loading";
}
