import { refusal } from '../../../../test/client.js';
import { useInstallation } from '../../../../test/installation.js';
import { LOTE, MARIA } from '../../../../test/town.js';

const erario = useInstallation();

const HISTORICO = 'historico(first: 50) { nodes { assunto ato { autor } campos { depois } } }';
const viasDe = ({ historico }) =>
  historico.nodes
    .filter(({ assunto }) => assunto === 'via')
    .map(({ ato, campos }) => [ato.autor, ...campos.map(({ depois }) => depois)].join(': '));

test('a second copy of any document is the same PDF, and shows in the history with its author', async () => {
  const cidade = await erario.assessed(LOTE);
  const { id: imovelId } = await cidade.imovel('lote');
  const [, guia] = await cidade.carne('lote');
  const documentos = {
    CARNE: (await cidade.lancamento('lote', 'carne { id pdf }')).carne,
    CERTIDAO: await cidade.mutate('emitirCertidao', { imovelId }, 'certidao { id pdf }'),
    EXTRATO: await cidade.mutate('emitirExtrato', { imovelId }, 'extrato { id pdf }'),
  };
  const atendente = await cidade.as('atendente');
  for (const [documento, { id, pdf }] of Object.entries(documentos)) {
    expect(await atendente.mutate('registrarSegundaVia', { documento, documentoId: id }, 'via { pdf }')).toEqual({
      pdf,
    });
  }
  await atendente.mutate('emitirSegundaVia', { guiaId: guia.id });

  expect(viasDe(await cidade.imovel('lote', HISTORICO))).toEqual([
    'atendente: Guia nº 00000002',
    'atendente: Extrato em 15/01/2025',
    'atendente: Certidão nº 000001/2025',
    'atendente: Carnê de 2025',
  ]);
  expect(viasDe(await cidade.contribuinte(MARIA, HISTORICO))).toEqual([
    'atendente: Guia nº 00000002',
    'atendente: Carnê de 2025',
  ]);
});

test('a second copy takes the permission to read the document, which must exist', async () => {
  const cidade = await erario.assessed(LOTE);
  const [{ id: documentoId }] = await cidade.carne('lote');
  const semGuias = await cidade.as('admin', ['documentos.entregar']);
  await expect(semGuias.mutate('registrarSegundaVia', { documento: 'GUIA', documentoId })).rejects.toMatchObject(
    refusal('SEM_PERMISSAO', 'guias.baixar'),
  );
  await expect(cidade.mutate('registrarSegundaVia', { documento: 'CERTIDAO', documentoId })).rejects.toMatchObject(
    refusal('NAO_ENCONTRADO', 'o documento', 'documentoId'),
  );
});

test('a paper or a suspension that is asked for again with the same key is recorded once', async () => {
  const cidade = await erario.assessed(LOTE);
  const [{ id: imovelId }, [guia], [debito]] = [
    await cidade.imovel('lote'),
    await cidade.carne('lote'),
    await cidade.debitos('lote'),
  ];
  for (const [operacao, pedido, selecao] of [
    ['emitirExtrato', { imovelId }, 'extrato { id em total }'],
    ['registrarSegundaVia', { documento: 'GUIA', documentoId: guia.id }, 'via { id titulo }'],
    [
      'suspenderDebitos',
      { debitoIds: [debito.id], causa: 'TUTELA', processo: '1' },
      'ajuste { bloqueios { id impede } }',
    ],
  ]) {
    const pedir = () => cidade.mutate(operacao, { ...pedido, chaveIdempotencia: operacao }, selecao);
    expect(await pedir()).toEqual(await pedir());
  }
});
