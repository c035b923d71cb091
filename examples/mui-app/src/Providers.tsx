import { createTheme, CssBaseline, ThemeProvider } from "@mui/material";
import { QueryClient, QueryClientProvider } from "@tanstack/react-query";
import { useState, type ReactNode } from "react";

const theme = createTheme({
  palette: { primary: { main: "#4338ca" } },
  shape: { borderRadius: 8 },
  typography: { fontFamily: "system-ui, sans-serif", button: { textTransform: "none" } },
});

/** Each mount has a query client of its own, so no fact sees the cache of another. */
export function Providers({ children }: { children?: ReactNode }) {
  const [client] = useState(
    () => new QueryClient({ defaultOptions: { queries: { retry: false } } }),
  );
  return (
    <ThemeProvider theme={theme}>
      <CssBaseline />
      <QueryClientProvider client={client}>{children}</QueryClientProvider>
    </ThemeProvider>
  );
}
