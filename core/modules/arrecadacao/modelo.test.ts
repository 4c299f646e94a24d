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
const quais = fc.array(qual, { minLength: 1, maxLength: 4 });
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
  passo(3, 'emitir', { quais, dia: fc.constantFrom(...DIAS) }),
  passo(3, 'estornar', { qual }),
  passo(2, 'reenviar', { qual }),
  passo(1, 'cancelar', { qual }),
  passo(2, 'refazer', { qual }),
  passo(2, 'baixar', { quais, pagamento }),
  passo(5, 'compensar', { quais, dia: fc.constantFrom(...DIAS.slice(3)) }),
  passo(4, 'restituir', { qual }),
  passo(1, 'desfazer', { qual }),
];
const historias = (...passos) =>
  fc.tuple(area, fc.array(fc.oneof(...passos), { minLength: 8, maxLength: 30, size: 'max' }));

const um = (lista, qual) => lista[qual % lista.length];
const parteDe = (credito, qual) => credito / BigInt(1 + (qual % 3));
const FAVORECIDA = { favorecido: 'Maria', cpfCnpj: '52998224725', forma: 'PIX' };

/** Takes each step in the product and in the model. */
class Simulacao {
  lancamentos = [];
  guias = [];
  arquivos = [];
  ajustes = [];
  emitidas = 0;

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
    if (offer) offer.turn = (offer.single ? 0 : 1000) + this.emitidas++;
    this.guias.push({ ...guia, offer });
  }

  abertos(quais) {
    const { open } = this.modelo.replay();
    const abertos = this.modelo.debts.filter((debt) => open.get(debt) > 0n);
    return abertos.filter((debt) => quais.some((qual) => um(abertos, qual) === debt));
  }

  async emitir({ quais, dia }) {
    const debts = this.abertos(quais);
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
    await this.separar();
  }

  /** The model's payments are all real, so every doubt is of two. */
  async separar() {
    const { pagamentos } = await this.cidade.query('{ pagamentos(filtro: { duvidoso: true }) { nodes { id } } }');
    for (const { id } of pagamentos.nodes)
      await this.cidade.mutate('decidirPar', { pagamentoId: id, mesmoDinheiro: false, motivo: 'Teste' });
  }

  async baixar({ quais, pagamento: { dia, erro } }) {
    const debts = this.abertos(quais);
    if (debts.length === 0) return;
    const offer = Object.assign(this.modelo.offer(debts, dia, dia), { turn: 1000 + this.emitidas++ });
    const amount = LedgerModel.amountOf(offer) + erro > 0n ? LedgerModel.amountOf(offer) + erro : 1n;
    const key = `manual ${this.emitidas}`;
    this.modelo.payments.push({ amount, day: dia, offer, key });
    erario.today(DIAS.at(-1));
    const pedido = { debitoIds: debts.map(({ id }) => id), pagoEm: dia, valor: escreverDinheiro(amount) };
    await this.cidade.mutate('registrarBaixaManual', { ...pedido, autenticacao: key, motivo: 'Teste' });
    await this.separar();
  }

  /** The product must refuse exactly when the model finds nothing to use. */
  async usar(mutation, pedido, uses) {
    const input = { contribuinteId: this.dono.id, motivo: 'Teste', fundamento: 'Lei', ...pedido };
    const feito = this.cidade.mutate(mutation, input, 'ajuste { id valor }');
    if (uses.length === 0) return expect(feito).rejects.toThrow(/Nada resta|não havia crédito/);
    const { id, valor } = await feito;
    expect(lerDinheiro(valor)).toBe(uses.reduce((soma, { amount }) => soma + amount, 0n));
    this.ajustes.push({ id, uses });
  }

  async compensar({ quais, dia }) {
    const debts = this.abertos(quais);
    if (debts.length === 0) return;
    erario.today(dia);
    await this.usar('compensarCredito', { debitoIds: debts.map(({ id }) => id) }, this.modelo.offset(debts, dia));
  }

  async restituir({ qual }) {
    const amount = parteDe(this.modelo.credit().total, qual);
    const pedido = { valor: escreverDinheiro(amount > 0n ? amount : 1n), ...FAVORECIDA };
    await this.usar('restituirCredito', pedido, this.modelo.refund(amount));
  }

  async desfazer({ qual }) {
    const { id, uses } = um(this.ajustes, qual) ?? {};
    if (!id || uses[0].undone) return;
    for (const use of uses) use.undone = true;
    await this.cidade.mutate('desfazerAjuste', { ajusteId: id, motivo: 'Teste' });
  }

  /** With no help from the model, which has lost track of the credit once an amount is revised. */
  async gastar({ qual }) {
    erario.today(DIAS.at(-1));
    const { credito, debitos } = await this.cidade.contribuinte(
      FAVORECIDA.cpfCnpj,
      'credito debitos(filtro: { emAberto: true }) { nodes { id } }',
    );
    const valor = parteDe(lerDinheiro(credito), qual);
    const pedido = { contribuinteId: this.dono.id, motivo: 'Teste', fundamento: 'Lei' };
    if (valor <= 0n) return;
    if (qual % 2 === 0 && debitos.nodes.length > 0)
      return this.cidade.mutate('compensarCredito', { ...pedido, debitoIds: debitos.nodes.map(({ id }) => id) });
    await this.cidade.mutate('restituirCredito', { ...pedido, ...FAVORECIDA, valor: escreverDinheiro(valor) });
    this.restituido = (this.restituido ?? 0n) + valor;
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
      '{ pagamentos(first: 200) { nodes { id autenticacao aplicado credito naoIdentificado disponivel } } }',
    );
    return new Map(pagamentos.nodes.map((node) => [node.autenticacao, node]));
  }

  async conferir() {
    const { open, fates, left } = this.modelo.replay();
    const { debitos } = await this.cidade.query(
      '{ debitos(first: 200, filtro: { emAberto: true }) { nodes { id saldo } } }',
    );
    const abertos = [...open].flatMap(([{ id }, saldo]) => (saldo > 0n ? [[id, saldo]] : []));
    expect(new Map(debitos.nodes.map(({ id, saldo }) => [id, lerDinheiro(saldo)]))).toEqual(new Map(abertos));
    const destinos = [...(await this.pagamentos())].map(([key, node]) => [
      key,
      [node.aplicado, node.credito, node.naoIdentificado, node.disponivel].map(lerDinheiro),
    ]);
    expect(new Map(destinos)).toEqual(
      new Map([...fates].map(([payment, fate]) => [payment.key, [...fate, left.get(payment)]])),
    );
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
        expect(await simulacao.cidade.violations()).toEqual([]);
      }),
      RUNS,
    ),
  LIMIT_MS,
);

test(
  'through random revisions, offsets and refunds, the ledger holds every centavo that the banks reported',
  () => {
    const [lancar, pagar, , estornar, reenviar] = PASSOS;
    return fc.assert(
      fc.asyncProperty(
        historias(lancar, pagar, estornar, reenviar, passo(5, 'rever', { qual, area }), passo(5, 'gastar', { qual })),
        async ([area, passos]) => {
          const simulacao = await Simulacao.de(0n);
          for (const passo of [{ tipo: 'lancar', area }, ...passos]) await simulacao[passo.tipo](passo);
          const recebido = simulacao.modelo.payments.reduce(
            (soma, { amount, reversed }) => soma + (reversed ? 0n : amount),
            0n,
          );
          const { razao } = await simulacao.cidade.query(
            '{ razao { lancado perdoado recebido restituido aReceber creditos naoIdentificado } }',
          );
          const r = Object.fromEntries(Object.entries(razao).map(([conta, valor]) => [conta, lerDinheiro(valor)]));
          expect(r).toMatchObject({ recebido, restituido: simulacao.restituido ?? 0n });
          expect(r.lancado - r.perdoado - r.recebido + r.restituido).toBe(r.aReceber - r.creditos - r.naoIdentificado);
          expect(await simulacao.cidade.violations()).toEqual([]);
        },
      ),
      { ...RUNS, numRuns: Math.ceil(RUNS.numRuns / 2) },
    );
  },
  LIMIT_MS,
);
