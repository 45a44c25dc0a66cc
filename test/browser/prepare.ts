// These tests need Chromium.

import { requireChromium } from "./chromium.js";

export const setup = () => void requireChromium();
