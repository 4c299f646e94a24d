import { useInstallation } from '../../test/installation.js';
import { fazerAnotacoes } from './anotacoes.js';
import { importarCadastro } from './arquivos.js';
import { cadastroDeExemplo } from './cadastro.js';
import { importarDuplicados } from './duplicados.js';
import { redigirCarta } from './modelos.js';

const erario = useInstallation();

test.each(['santarem', 'muriae', 'extrema'])(
  'the demo of %s has duplicates and notes, once even if loaded twice',
  async (slug) => {
    const town = await erario.town({ plugins: [slug] });
    await importarCadastro(town.session, cadastroDeExemplo(slug, 140));
    for (let times = 0; times < 2; times++) {
      await importarDuplicados(town.session);
      await fazerAnotacoes(town.session);
    }
    const { duplicidades } = await town.query('{ duplicidades { nodes { chance } } }');
    expect(new Set(duplicidades.nodes.map(({ chance }) => chance))).toEqual(new Set(['ALTA', 'MEDIA', 'BAIXA']));
    const { anotacoes } = await town.imovel('01.001.0001', 'anotacoes { nodes { anexos { url } } }');
    expect(anotacoes.nodes).toHaveLength(1);
    expect((await town.download(anotacoes.nodes[0].anexos[0].url)).toString('latin1')).toMatch(/^%PDF/);
  },
);

test('the demo rewords its letter once, even if loaded twice', async () => {
  const town = await erario.town();
  for (let times = 0; times < 2; times++) await redigirCarta(town.session);
  const { modelo } = await town.query('{ modelo(tipo: "carta_de_cobranca") { versao padrao defeito } }');
  expect(modelo).toEqual({ versao: 1, padrao: false, defeito: null });
});
