import { useInstallation } from '../../../../test/installation.js';
import { checkPlugin } from '../../../platform/plugins/check-plugin.js';
import { copiarTiposDeProcesso } from './copiar-padroes.js';

const erario = useInstallation({ workers: false });

const feira = {
  codigo: 'banca_de_feira',
  nome: 'Banca de feira',
  descricao: 'Para vender na feira livre.',
  categoria: 'servico',
  noPortal: true,
  perguntas: [{ rotulo: 'O que vai vender', tipo: 'texto' }],
  etapas: [
    { nome: 'Triagem', setor: 'Posturas' },
    { nome: 'Decisão', setor: 'POSTURAS', permissao: 'processos.gerir' },
  ],
};

const plugin = (nome, ...processos) => ({ nome, versaoDaApi: 1, descricao: 'Feiras', processos });

const lerTipo = async (cidade, codigo) =>
  (await cidade.query(`{ tipoDeProcesso(codigo: "${codigo}") { id nome versao etapas { setor { nome } } } }`))
    .tipoDeProcesso;

test("a town starts with its plugins' kinds and their sectors, and an upgrade leaves what staff made of them", async () => {
  erario.app.plugins.add(plugin('feiras', feira, { ...feira, codigo: 'ouvidoria', nome: 'Fala, cidadão' }));
  const cidade = await erario.town({ plugins: ['santarem', 'feiras'] });
  const { servicosDoPortal } = await cidade.visitor.query('{ servicosDoPortal { codigo nome perguntas { nome } } }');
  expect(servicosDoPortal).toEqual(
    expect.arrayContaining([
      { codigo: 'banca_de_feira', nome: 'Banca de feira', perguntas: [{ nome: 'o_que_vai_vender' }] },
      {
        codigo: 'consulta_tributaria',
        nome: 'Consulta tributária',
        perguntas: [{ nome: 'tributo' }, { nome: 'duvida' }],
      },
      // In the place of Erário's own.
      expect.objectContaining({ codigo: 'ouvidoria', nome: 'Fala, cidadão' }),
    ]),
  );
  const { id, etapas } = await lerTipo(cidade, 'banca_de_feira');
  expect(etapas).toEqual(Array(2).fill({ setor: { nome: 'Posturas' } }));

  const mudado = { id, nome: 'Barraca', descricao: 'Na feira.', categoria: 'SERVICO', etapas: [{ nome: 'Única' }] };
  await (await cidade.as('chefia')).mutate('salvarTipoDeProcesso', mudado);
  await cidade.act(copiarTiposDeProcesso);
  expect(await lerTipo(cidade, 'banca_de_feira')).toEqual({
    id,
    nome: 'Barraca',
    versao: 2,
    etapas: [{ setor: null }],
  });
});

test('a malformed kind is refused when its plugin loads, and one with an unknown effect when a town takes it', async () => {
  expect(() => checkPlugin(plugin('sem-etapas', { ...feira, etapas: [] }))).toThrow('de 1 a 20 etapas');
  expect(() => checkPlugin(plugin('com-hifen', { ...feira, codigo: 'm-feira' }))).toThrow('letras minúsculas');
  erario.app.plugins.add(plugin('magica', { ...feira, efeito: 'sumir' }));
  await expect(erario.town({ plugins: ['santarem', 'magica'] })).rejects.toThrow('o efeito "sumir"');
});
