// Seeded runs of everything that can happen to a month, against a model that knows only which notes were paid together.
import fc from 'fast-check';
import { useInstallation } from '../../../test/installation.js';
import {
  declaracao,
  emitir,
  empresa,
  encerrar,
  enderecoEm,
  guiaDoIss,
  HOSPITAL,
  OFICINA,
  servico,
} from '../../../test/iss.js';
import { escreverDinheiro, lerDinheiro, somar } from '../../kernel/index.js';

const erario = useInstallation();

// December has ended and is not yet due, so no payment bears charges.
const HOJE = '2025-01-03';
const MESES = ['2024-12', '2025-01'];
const PASSOS = 60;

const passo = fc.record({
  acao: fc.constantFrom(
    'emitir',
    'emitir',
    'emitir',
    'cancelar',
    'substituir',
    'substituir',
    'guiaDoMes',
    'guiaDeNotas',
    'pagar',
    'pagar',
    'encerrar',
    'retificar',
  ),
  quem: fc.constantFrom(0, 0, 1),
  mes: fc.constantFrom(MESES[0], ...MESES),
  retida: fc.constantFrom(false, false, false, true),
  reais: fc.integer({ min: 1, max: 3000 }),
  sorte: fc.nat(1000),
});

class Modelo {
  notas = [];
  grupos = [];
  guias = [];
  recebido = 0n;
  encerramentos = [[], []];
  encerrado = [false, false];

  vivas = (teste = (_nota) => true) => this.notas.filter((nota) => !nota.cancelada && teste(nota));
  devidas = (quem, mes) => this.vivas((nota) => nota.devedor === quem && nota.mes === mes);
  total = (notas) => somar(notas, ({ iss }) => iss);
  falta(grupo) {
    const falta = this.total(this.vivas((nota) => nota.grupo === grupo)) - grupo.pago;
    return falta > 0n ? falta : 0n;
  }

  mexer(nota) {
    if (nota.mes === MESES[0]) this.encerrado[nota.quem] = this.encerrado[nota.devedor] = false;
  }

  incluir({ id }, { quem, mes, retida, reais }) {
    const nota = { id, quem, mes, devedor: retida ? 1 - quem : quem, iss: BigInt(reais) * 5n };
    this.notas.push(nota);
    this.mexer(nota);
    return nota;
  }

  apurar(notas) {
    const grupo = { pago: 0n };
    this.grupos.push(grupo);
    for (const nota of notas) nota.grupo ??= grupo;
  }
}

test.each([1, 2, 3])('seed %i ends with the ledger that the notes and payments add up to', async (seed) => {
  const town = await erario.town();
  erario.today(HOJE);
  const empresas = [await empresa(town, { cpfCnpj: OFICINA }), await empresa(town, { cpfCnpj: HOSPITAL })];
  const modelo = new Modelo();
  const dpsDe = ({ quem, mes, retida, reais }) => ({
    competencia: `${mes}-02`,
    valorServicos: `${reais}.00`,
    ...(retida && {
      retencao: 'TOMADOR',
      tomador: { cpfCnpj: empresas[1 - quem].cpfCnpj, nome: 'Cliente', endereco: enderecoEm('1506807') },
    }),
  });
  const sortear = (lista, { sorte }) => lista[sorte % lista.length];
  const recusa = (promessa) =>
    expect(promessa).rejects.toMatchObject({ code: expect.stringMatching(/RECUSADA|CONFLITO/) });

  async function cobrar(quem, notas, pedido) {
    modelo.apurar(notas);
    const linhas = [...new Set(notas.map(({ grupo }) => grupo))]
      .map((grupo) => [grupo, modelo.falta(grupo)])
      .filter(([, falta]) => falta > 0n);
    if (linhas.length === 0) return recusa(guiaDoIss(town, empresas[quem], pedido));
    const guia = await guiaDoIss(town, empresas[quem], pedido);
    expect(lerDinheiro(guia.valor)).toBe(somar(linhas, ([, falta]) => falta));
    // The model does not follow how an outdated guia of several debts shares out its money.
    if (linhas.length === 1) modelo.guias.push({ ...guia, grupo: linhas[0][0] });
  }

  const ACOES = {
    emitir: async (p) => modelo.incluir(await emitir(town, empresas[p.quem], dpsDe(p)), p),
    async cancelar(p, nota = sortear(modelo.vivas(), p)) {
      if (!nota) return;
      await town.mutate('cancelarNfse', { nfseId: nota.id, empresaId: empresas[nota.quem].id, causa: 'DUPLICIDADE' });
      nota.cancelada = true;
      modelo.mexer(nota);
    },
    async substituir(p, nota = sortear(modelo.vivas(), p)) {
      if (!nota) return;
      const como = { ...p, quem: nota.quem };
      const pedido = {
        nfseId: nota.id,
        empresaId: empresas[nota.quem].id,
        causa: 'ERRO_NA_EMISSAO',
        dps: servico(dpsDe(como)),
      };
      const nova = modelo.incluir(await town.mutate('substituirNfse', pedido, 'nfse { id }'), como);
      nota.cancelada = true;
      modelo.mexer(nota);
      if (nova.devedor === nota.devedor && nova.mes === nota.mes) nova.grupo = nota.grupo;
    },
    guiaDoMes: ({ quem, mes }) => cobrar(quem, modelo.devidas(quem, mes), { meses: [mes] }),
    guiaDeNotas({ quem, mes, sorte }) {
      const notas = modelo.devidas(quem, mes).filter((_, posicao) => (sorte >> posicao) % 2 === 1);
      return notas.length > 0 && cobrar(quem, notas, { nfseIds: notas.map(({ id }) => id) });
    },
    async pagar(p, guia = sortear(modelo.guias, p)) {
      if (!guia) return;
      await town.pagar({ ...guia, pagoEm: HOJE });
      guia.grupo.pago += lerDinheiro(guia.valor);
      modelo.recebido += lerDinheiro(guia.valor);
    },
    async encerrar({ quem }) {
      const encerramento = encerrar(town, empresas[quem], MESES[0]);
      if (modelo.encerrado[quem]) return recusa(encerramento);
      await encerramento;
      modelo.apurar(modelo.devidas(quem, MESES[0]));
      modelo.encerrado[quem] = true;
      modelo.encerramentos[quem].push(modelo.total(modelo.devidas(quem, MESES[0])));
    },
    async retificar({ quem }) {
      const pedido = town.mutate('retificarDeclaracao', {
        empresaId: empresas[quem].id,
        mes: MESES[0],
        motivo: 'Correção',
      });
      await (modelo.encerrado[quem] ? pedido : recusa(pedido));
      modelo.encerrado[quem] = false;
    },
  };

  for (const p of fc.sample(passo, { seed, numRuns: PASSOS, unbiased: true })) {
    await ACOES[p.acao](p);
    const lancado = modelo.total(modelo.vivas(({ grupo }) => grupo));
    const aReceber = somar(modelo.grupos, (grupo) => modelo.falta(grupo));
    const esperado = { lancado, aReceber, recebido: modelo.recebido, creditos: modelo.recebido - lancado + aReceber };
    expect({ ...p, ...(await town.razao()) }).toMatchObject({
      ...p,
      ...Object.fromEntries(Object.entries(esperado).map(([conta, valor]) => [conta, escreverDinheiro(valor)])),
    });
  }
  for (const quem of [0, 1]) {
    const { encerramentos } = await declaracao(
      town,
      empresas[quem],
      MESES[0],
      'encerramentos { issProprio issRetido }',
    );
    expect(encerramentos.map(({ issProprio, issRetido }) => lerDinheiro(issProprio) + lerDinheiro(issRetido))).toEqual(
      modelo.encerramentos[quem],
    );
  }
  expect(modelo.recebido).toBeGreaterThan(0n);
});
