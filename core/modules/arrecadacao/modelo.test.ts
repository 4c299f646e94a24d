import fc from 'fast-check';
import { flatLaw } from '../../../test/flat-law.js';
import { useInstallation } from '../../../test/installation.js';
import { LedgerModel } from '../../../test/ledger-model.js';
import { baixarRetorno } from '../../demo/arquivos.js';
import { montarCodigoDeBarras } from '../../formats/febraban/index.js';
import { escreverDinheiro, lerDinheiro } from '../../kernel/index.js';

const erario = useInstallation({ workers: false });
beforeAll(() => erario.app.plugins.add(flatLaw));

/** `ERARIO_SEED=7 ERARIO_RUNS=500 npm test -- modelo` looks further. */
const RUNS = { seed: Number(process.env.ERARIO_SEED ?? 2027), numRuns: Number(process.env.ERARIO_RUNS ?? 25) };
const LIMIT_MS = 60_000 + RUNS.numRuns * 10_000;

const VENCIMENTOS = ['2025-03-10', '2025-04-10', '2025-05-10'];
const DIAS = [
  '2025-02-20',
  '2025-03-10',
  '2025-03-11',
  '2025-04-10',
  '2025-04-25',
  '2025-05-12',
  '2025-05-13',
  '2025-08-01',
];
const DESCONHECIDO = montarCodigoDeBarras({ valor: 100n, emissor: '9999', campoLivre: '0'.repeat(25) });

const qual = fc.nat(1000);
const pagamento = fc.record({
  qual,
  dia: fc.constantFrom(...DIAS),
  // How far from the guia's amount, in centavos.
  erro: fc.oneof({ weight: 3, arbitrary: fc.constant(0n) }, fc.bigInt(-60n, 60n), fc.bigInt(-5000n, 5000n)),
  desconhecido: fc.nat(11).map((n) => n === 11),
});
const area = fc.bigInt(1500n, 30_000n);
const passo = (weight, tipo, campos) => ({ weight, arbitrary: fc.record({ tipo: fc.constant(tipo), ...campos }) });
const PASSOS = [
  passo(2, 'lancar', { area }),
  passo(10, 'pagar', { pagamentos: fc.array(pagamento, { minLength: 1, maxLength: 3 }) }),
  passo(3, 'emitir', { quais: fc.array(qual, { minLength: 1, maxLength: 4 }), dia: fc.constantFrom(...DIAS) }),
  passo(3, 'estornar', { qual }),
  passo(2, 'reenviar', { qual }),
  passo(1, 'cancelar', { qual }),
  passo(2, 'refazer', { qual }),
];
const historias = (...passos) =>
  fc.tuple(area, fc.array(fc.oneof(...passos), { minLength: 8, maxLength: 30, size: 'max' }));

const um = (lista, qual) => lista[qual % lista.length];

/** Takes each step in the product and in the model. */
class Simulacao {
  lancamentos = [];
  guias = [];
  arquivos = [];

  static async de(perdoavel) {
    erario.today('2025-01-15');
    const cidade = await erario.town({ plugins: [flatLaw.nome] });
    const residuo = {
      parametro: 'residuoPerdoavel',
      inicio: '2025-01-01',
      valor: escreverDinheiro(perdoavel),
      fundamento: 'Lei',
      motivo: 'Lei informada com atraso',
    };
    await cidade.mutate('definirParametro', residuo);
    const dono = await cidade.mutate(
      'cadastrarContribuinte',
      { cpfCnpj: '52998224725', nome: 'Maria' },
      'contribuinte { id }',
    );
    return Object.assign(new Simulacao(), { cidade, dono, modelo: new LedgerModel(perdoavel) });
  }

  async lancar({ area }) {
    const { cidade } = this;
    const inscricao = `i${this.lancamentos.length}`;
    const dados = {
      inscricao,
      logradouro: 'Rua A',
      zona: '1',
      areaTerreno: escreverDinheiro(area),
      areaConstruida: '0',
      situacao: 'MEIO',
    };
    const { id: imovelId } = await cidade.mutate('salvarImovel', dados, 'imovel { id }');
    await cidade.mutate('definirTitulares', { imovelId, titulares: [{ contribuinteId: this.dono.id }] });
    const lancamento = await cidade.mutate(
      'lancarIptuDoImovel',
      { imovelId, exercicio: 2025 },
      'lancamento { id debitos { id } }',
    );
    await expect(cidade.mutate('lancarIptuDoImovel', { imovelId, exercicio: 2025 })).rejects.toThrow('já foi lançado');

    const { debts, offers } = this.modelo.assess(area, VENCIMENTOS);
    debts.forEach((debt, indice) => (debt.id = lancamento.debitos[indice].id));
    this.lancamentos.push({ id: lancamento.id, imovelId, inscricao, debts });
    (await cidade.carne(inscricao)).forEach((guia, indice) => this.anotar(guia, offers[indice]));
  }

  anotar(guia, offer) {
    if (offer) expect(lerDinheiro(guia.valor)).toBe(LedgerModel.amountOf(offer));
    if (offer) offer.turn = (offer.single ? 0 : 1000) + this.guias.length;
    this.guias.push({ ...guia, offer });
  }

  async emitir({ quais, dia }) {
    const { open } = this.modelo.replay();
    const abertos = this.modelo.debts.filter((debt) => open.get(debt) > 0n);
    const debts = abertos.filter((debt) => quais.some((qual) => um(abertos, qual) === debt));
    if (debts.length === 0) return;
    erario.today(dia);
    const pedido = { debitoIds: debts.map(({ id }) => id), vencimento: dia };
    this.anotar(
      await this.cidade.mutate('emitirGuia', pedido, 'guia { valor codigoBarras }'),
      this.modelo.offer(debts, dia),
    );
  }

  async pagar({ pagamentos }) {
    const linhas = pagamentos.map(({ qual, dia, erro, desconhecido }, indice) => {
      const { valor, codigoBarras, offer } = um(this.guias, qual);
      const amount = lerDinheiro(valor) + erro > 0n ? lerDinheiro(valor) + erro : 1n;
      this.modelo.payments.push({
        amount,
        day: dia,
        offer: desconhecido ? null : offer,
        key: `${this.cidade.nsa + 1}.${indice + 1}`,
      });
      return { codigoBarras: desconhecido ? DESCONHECIDO : codigoBarras, valor: escreverDinheiro(amount), pagoEm: dia };
    });
    this.arquivos.push(this.cidade.retorno(...linhas));
    const resumo = await baixarRetorno(this.cidade.session, 'r.ret', this.arquivos.at(-1));
    expect(resumo.aplicado + resumo.credito + resumo.naoIdentificado).toBe(resumo.total);
  }

  async reenviar({ qual }) {
    if (this.arquivos.length > 0)
      expect((await baixarRetorno(this.cidade.session, 'r.ret', um(this.arquivos, qual))).pagamentos).toBe(0);
  }

  async estornar({ qual }) {
    const payment = um(this.modelo.payments, qual);
    if (!payment || payment.reversed) return;
    payment.reversed = true;
    await this.cidade.mutate('estornarPagamento', {
      pagamentoId: (await this.pagamentos()).get(payment.key).id,
      motivo: 'Teste',
    });
  }

  async cancelar({ qual }) {
    const { id, debts } = um(this.lancamentos, qual);
    if (debts[0].cancelled) return;
    for (const debt of debts) debt.cancelled = true;
    await this.cidade.mutate('cancelarLancamento', { lancamentoId: id, motivo: 'Teste' });
  }

  /** A revision that changes nothing must change no balance and no payment, so the model only learns the new ids. */
  async refazer({ qual }) {
    const lancamento = um(this.lancamentos, qual);
    if (lancamento.debts[0].cancelled) return;
    const { id, debitos } = await this.cidade.mutate(
      'revisarIptu',
      { lancamentoId: lancamento.id, motivo: 'Teste' },
      'lancamento { id debitos { id } }',
    );
    lancamento.id = id;
    lancamento.debts.forEach((debt, indice) => (debt.id = debitos[indice].id));
  }

  /** The model knows nothing of revisions that change the amount. */
  async rever({ qual, area }) {
    const lancamento = um(this.lancamentos, qual);
    await this.cidade.mutate('salvarImovel', { id: lancamento.imovelId, areaTerreno: escreverDinheiro(area) });
    Object.assign(
      lancamento,
      await this.cidade.mutate('revisarIptu', { lancamentoId: lancamento.id, motivo: 'Teste' }, 'lancamento { id }'),
    );
    if ((await this.cidade.saldos(lancamento.inscricao)).every((saldo) => saldo === '0.00')) return;
    for (const guia of await this.cidade.carne(lancamento.inscricao)) this.anotar(guia);
  }

  async pagamentos() {
    const { pagamentos } = await this.cidade.query(
      '{ pagamentos(first: 200) { nodes { id autenticacao aplicado credito naoIdentificado } } }',
    );
    return new Map(pagamentos.nodes.map((node) => [node.autenticacao, node]));
  }

  async conferir() {
    const { open, fates } = this.modelo.replay();
    const { debitos } = await this.cidade.query(
      '{ debitos(first: 200, filtro: { emAberto: true }) { nodes { id saldo } } }',
    );
    const abertos = [...open].flatMap(([{ id }, left]) => (left > 0n ? [[id, left]] : []));
    expect(new Map(debitos.nodes.map(({ id, saldo }) => [id, lerDinheiro(saldo)]))).toEqual(new Map(abertos));
    const destinos = [...(await this.pagamentos())].map(([key, node]) => [
      key,
      [node.aplicado, node.credito, node.naoIdentificado].map(lerDinheiro),
    ]);
    expect(new Map(destinos)).toEqual(new Map([...fates].map(([{ key }, fate]) => [key, fate])));
  }
}

test(
  'after every random step, each balance and the fate of each payment are what an independent model says',
  () =>
    fc.assert(
      fc.asyncProperty(historias(...PASSOS), fc.constantFrom(0n, 50n), async ([area, passos], perdoavel) => {
        const simulacao = await Simulacao.de(perdoavel);
        for (const passo of [{ tipo: 'lancar', area }, ...passos]) {
          await simulacao[passo.tipo](passo);
          await simulacao.conferir();
        }
      }),
      RUNS,
    ),
  LIMIT_MS,
);

test(
  'through random revisions, the ledger holds every centavo that the banks reported',
  () => {
    const [lancar, pagar, , estornar, reenviar] = PASSOS;
    return fc.assert(
      fc.asyncProperty(
        historias(lancar, pagar, estornar, reenviar, passo(5, 'rever', { qual, area })),
        async ([area, passos]) => {
          const simulacao = await Simulacao.de(0n);
          for (const passo of [{ tipo: 'lancar', area }, ...passos]) await simulacao[passo.tipo](passo);
          const recebido = simulacao.modelo.payments.reduce(
            (soma, { amount, reversed }) => soma + (reversed ? 0n : amount),
            0n,
          );
          expect(await simulacao.cidade.razao()).toMatchObject({ recebido: escreverDinheiro(recebido) });
          expect(await simulacao.cidade.violations()).toEqual([]);
        },
      ),
      { ...RUNS, numRuns: Math.ceil(RUNS.numRuns / 2) },
    );
  },
  LIMIT_MS,
);
