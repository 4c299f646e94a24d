import { notaNacional } from '../../../test/adn/notas.js';
import { refusal } from '../../../test/client.js';
import { useInstallation } from '../../../test/installation.js';
import { declaracao, emitir, empresa, encerrar, guiaDoIss, OFICINA, servico } from '../../../test/iss.js';
import { titular } from '../../../test/representacao.js';
import { receberDoAdn } from '../adn/index.js';

const erario = useInstallation();

// Under Santarém's example law R$ 1.000,00 of 14.01 owes 50,00, and of 01.07, 20,00. December's fell due on 10 January.
const DEZEMBRO = '2024-12';
const PROCESSO = '0001234-56.2024.8.14.0051';
const emDezembro = { competencia: '2024-12-10' };

async function abrir(dados = {}) {
  const town = await erario.town();
  const beneficios = [{ tipo: 'suspensao_judicial', item: '14.01', processo: PROCESSO }];
  const oficina = await empresa(town, { beneficios, ...dados });
  const ler = (campos) => declaracao(town, oficina, DEZEMBRO, campos);
  const APURACOES = 'apuracoes { especie suspensa debito { valor bloqueios { id processo } } }';
  return {
    town,
    oficina,
    totais: async () => (await ler('totais { iss suspenso aPagar }')).totais,
    apuracoes: async () => (await ler(APURACOES)).apuracoes,
    certidao: async () => (await town.mutate('emitirCertidao', { cpfCnpj: OFICINA }, 'certidao { tipo }')).tipo,
  };
}
const suspensa = (valor, processo = PROCESSO) => ({
  especie: 'SUSPENSA',
  suspensa: true,
  debito: { valor, bloqueios: [{ processo }] },
});

test('a suspended ISS is assessed with its month, and is collected only once staff lift the suspension', async () => {
  const { town, oficina, totais, apuracoes, certidao } = await abrir();
  await emitir(town, oficina, emDezembro);
  await emitir(town, oficina, { ...emDezembro, item: '01.07' });
  expect(await totais()).toEqual({ iss: '70.00', suspenso: '50.00', aPagar: '20.00' });
  const dona = await titular(town, OFICINA);
  await encerrar(dona, oficina, DEZEMBRO);
  expect(await apuracoes()).toMatchObject([
    { especie: 'NOTAS', suspensa: false, debito: { valor: '20.00', bloqueios: [] } },
    suspensa('50.00'),
  ]);

  const guia = await guiaDoIss(dona, oficina, { meses: [DEZEMBRO] }, 'debitos { valor }');
  expect(guia).toMatchObject({ debitos: [{ valor: '20.00' }], avisos: [expect.stringContaining('suspensa')] });
  await town.pagar({ ...guia, pagoEm: '2025-01-15' });
  const devedoras = async () =>
    (await town.query(`{ empresasDoMes(mes: "${DEZEMBRO}", filtro: { pendencia: NAO_PAGOU }) { totalCount } }`))
      .empresasDoMes.totalCount;
  expect([await certidao(), await devedoras()]).toEqual(['POSITIVA_COM_EFEITO_DE_NEGATIVA', 0]);
  expect(await totais()).toEqual({ iss: '70.00', suspenso: '50.00', aPagar: '0.00' });
  await expect(guiaDoIss(dona, oficina, { meses: [DEZEMBRO] })).rejects.toMatchObject(
    refusal('OPERACAO_RECUSADA', 'suspensa'),
  );

  const [{ id }] = (await apuracoes())[1].debito.bloqueios;
  await town.mutate('levantarSuspensao', { bloqueioIds: [id], motivo: 'Liminar cassada' });
  expect([await certidao(), await devedoras()]).toEqual(['POSITIVA', 1]);
  expect(await totais()).toEqual({ iss: '70.00', suspenso: '0.00', aPagar: '50.00' });
  expect((await guiaDoIss(dona, oficina, { meses: [DEZEMBRO] }, 'debitos { valor }')).debitos).toEqual([
    { valor: '50.00' },
  ]);
  expect(await town.violations()).toEqual([]);
});

test('each case has its own debt, which stays suspended when revised and takes no note that is due', async () => {
  const { town, oficina, totais, apuracoes } = await abrir();
  const substituir = ({ id }, dps) =>
    town.mutate(
      'substituirNfse',
      { nfseId: id, empresaId: oficina.id, causa: 'ERRO_NA_EMISSAO', dps: servico({ ...emDezembro, ...dps }) },
      'nfse { id }',
    );
  const [uma, outra] = [await emitir(town, oficina, emDezembro), await emitir(town, oficina, emDezembro)];
  await emitir(town, oficina, { ...emDezembro, numeroDoProcesso: '99/2024' });
  await encerrar(town, oficina, DEZEMBRO);
  expect(await apuracoes()).toMatchObject([suspensa('100.00'), suspensa('50.00', '99/2024')]);

  await substituir(uma, { valorServicos: '600.00' });
  await substituir(outra, { exigibilidade: 'EXIGIVEL' });
  expect(await apuracoes()).toMatchObject([suspensa('30.00'), suspensa('50.00', '99/2024')]);
  expect(await totais()).toEqual({ iss: '130.00', suspenso: '80.00', aPagar: '50.00' });
  expect(await town.violations()).toEqual([]);
});

test('a suspended national note, which states no ISS, is assessed by the town’s law, unless its ISS belongs in the DAS', async () => {
  const { town, oficina, apuracoes } = await abrir();
  const suspensao = { exigibilidade: 'suspensao_administrativa', numeroDoProcesso: '123' };
  await receberDoAdn(
    town.session,
    ['normal', 'simples'].map(
      (regime, indice) =>
        notaNacional({ numero: indice + 1, dps: emDezembro, tributacao: { ...suspensao, regime } }).xml,
    ),
  );
  await encerrar(town, oficina, DEZEMBRO);
  expect(await apuracoes()).toMatchObject([suspensa('50.00', expect.stringMatching(/^0+123$/))]);
  expect((await town.query('{ documentosDoAdn { nodes { observacao } } }')).documentosDoAdn.nodes).toContainEqual({
    observacao: expect.stringMatching(/R\$\s50,00\. O cadastro não tem essa suspensão/),
  });
});

test('a suspended estimate is assessed under its hold', async () => {
  const enquadramento = { regime: 'estimativa', baseEstimada: 1000_00n };
  const { town, oficina, totais, apuracoes } = await abrir({ enquadramento, itens: ['14.01'] });
  const parado = { iss: '50.00', suspenso: '50.00', aPagar: '0.00' };
  expect(await totais()).toEqual(parado);
  await encerrar(town, oficina, DEZEMBRO);
  expect([await totais(), await apuracoes()]).toMatchObject([
    parado,
    [{ ...suspensa('50.00'), especie: 'ESTIMATIVA' }],
  ]);
});
