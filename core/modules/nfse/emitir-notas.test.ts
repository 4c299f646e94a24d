import { useInstallation } from '../../../test/installation.js';
import { emitir, empresa, enderecoEm, HOSPITAL, servico } from '../../../test/iss.js';
import { MARIA } from '../../../test/town.js';

const erario = useInstallation();

const rps = (numero) => ({ numero, serie: 'A', tipo: 'RPS', emitidoEm: '2025-01-14' });

test('three fields make a note, at the rate of the town’s list', async () => {
  const town = await erario.town();
  const dps = { tomador: { cpfCnpj: MARIA }, item: '1.07', valorServicos: '250.00' };
  const nota = await emitir(
    town,
    await empresa(town),
    dps,
    'numero item mes iss recolhimento tributacao { aliquota valorLiquido }',
  );
  expect(nota).toEqual({
    numero: '1',
    item: '01.07',
    mes: '2025-01',
    iss: '5.00',
    recolhimento: 'PRESTADOR',
    tributacao: { aliquota: '2', valorLiquido: '250.00' },
  });
});

test('a customer from elsewhere who withholds is given an inscrição to pay by', async () => {
  const town = await erario.town();
  const tomador = { cpfCnpj: HOSPITAL, nome: 'Hospital de Belém', endereco: enderecoEm('1501402') };
  const nota = await emitir(
    town,
    await empresa(town),
    { tomador, retencao: 'TOMADOR' },
    'recolhimento tributacao { valorLiquido }',
  );
  expect(nota).toEqual({ recolhimento: 'RETIDO', tributacao: { valorLiquido: '950.00' } });
  expect(await town.contribuinte(HOSPITAL, 'empresas { nodes { tipo } }')).toEqual({
    empresas: { nodes: [{ tipo: 'DE_FORA' }] },
  });
});

test('fifty issuers at once leave no gap, and the same RPS twice is one note', async () => {
  const town = await erario.town();
  const oficina = await empresa(town);
  const tentativas = await Promise.allSettled(
    Array.from({ length: 50 }, (_, n) => emitir(town, oficina, { rps: rps(String(n % 40)) })),
  );
  const numeros = tentativas.flatMap(({ value }) => (value ? Number(value.numero) : []));
  expect(numeros.sort((a, b) => a - b)).toEqual(Array.from({ length: 40 }, (_, n) => n + 1));
  expect(tentativas.flatMap(({ reason }) => reason?.message ?? [])).toEqual(
    Array(10).fill(expect.stringContaining('já foi convertido')),
  );
});

test('an RPS that is already a note is told so, whatever else is wrong with it', async () => {
  const town = await erario.town();
  const oficina = await empresa(town);
  await emitir(town, oficina, { rps: rps('7') });
  await expect(emitir(town, oficina, { rps: rps('7'), aliquota: '4' })).rejects.toThrow(
    'já foi convertido na NFS-e nº 1',
  );
});

test('after the term, only the town replaces a note, on request', async () => {
  const town = await erario.town();
  const oficina = await empresa(town);
  const { id: nfseId } = await emitir(town, oficina);
  const pedido = { nfseId, empresaId: oficina.id, causa: 'ERRO_NA_EMISSAO', justificativa: 'O valor saiu errado' };
  const corrigida = servico({ valorServicos: '100.00', competencia: '2025-01-15' });
  erario.today('2025-02-15');
  await expect(town.mutate('substituirNfse', { ...pedido, dps: corrigida }, 'nfse { id }')).rejects.toThrow(
    'acabou em 14/02/2025',
  );
  const feito = await town.mutate('pedirCancelamentoDeNfse', { ...pedido, substituta: corrigida }, 'pedido { id }');
  const decidido = await town.mutate(
    'decidirCancelamentoDeNfse',
    { pedidoId: feito.id, deferir: true },
    'pedido { nfse { situacao substituta { numero iss } } }',
  );
  expect(decidido.nfse).toEqual({ situacao: 'SUBSTITUIDA', substituta: { numero: '2', iss: '5.00' } });
});
