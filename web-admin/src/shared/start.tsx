import { MantineProvider } from '@mantine/core';
import { Notifications } from '@mantine/notifications';
import { QueryClientProvider } from '@tanstack/react-query';
import { StrictMode, type ReactNode } from 'react';
import { createRoot } from 'react-dom/client';
import { BrowserRouter } from 'react-router';
import { cache } from './api/cache';
import { hasCode } from './api/request';
import { ModulesContext, type WebModule } from './modules';
import { pluginPages } from './plugins';
import { theme, variables } from './theme';
import { basename, rootElement, town } from './town';
import './base.css';

/** An outage is explained on the page, and is no fault of its code. */
function onCaughtError(error: unknown): void {
  if (!hasCode(error, 'INDISPONIVEL')) reportError(error);
}

/** Puts an area on the page, with the modules that it found. */
export function start(shell: ReactNode, found: Record<string, WebModule>): void {
  // The dialogs' scroll lock takes the nonce for its style from this name.
  Object.assign(window, { __webpack_nonce__: town.nonce });
  createRoot(rootElement, { onCaughtError }).render(
    <StrictMode>
      <MantineProvider
        theme={theme}
        cssVariablesResolver={variables}
        forceColorScheme="light"
        getStyleNonce={() => town.nonce}
      >
        <Notifications position="bottom-right" autoClose={6000} />
        <QueryClientProvider client={cache}>
          <BrowserRouter basename={basename}>
            <ModulesContext value={[...Object.values(found), pluginPages]}>{shell}</ModulesContext>
          </BrowserRouter>
        </QueryClientProvider>
      </MantineProvider>
    </StrictMode>,
  );
}
