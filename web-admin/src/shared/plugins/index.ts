import { IconPuzzle } from '@tabler/icons-react';
import { createElement } from 'react';
import { defineModule } from '../modules';
import { town } from '../town';

/** A screen for each page of the town's plugins. */
export const pluginPages = defineModule({
  screens: town.paginas.map((page) => ({
    path: `/plugins/${page.plugin}/${page.codigo}`,
    public: town.area === 'portal',
    permission: page.permissao,
    menu: { group: 'Extensões', label: page.titulo, icon: IconPuzzle, order: 1000 },
    async load() {
      const { PluginPage } = await import('./PluginPage');
      return { default: () => createElement(PluginPage, { page }) };
    },
  })),
});
