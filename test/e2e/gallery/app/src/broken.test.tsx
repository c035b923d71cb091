throw new Error("This file cannot load.");
