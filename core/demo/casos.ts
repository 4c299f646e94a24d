// What happens at the counter in the demo's last full year, so that each kind of record has an example.
import { anoDe, Decimal, garantido, idsDe, somarDias } from '../kernel/index.js';
import { pedirAjuste, suspensao } from '../modules/ajustes/index.js';
import { estorno } from '../modules/arrecadacao/index.js';
import { emitirCertidao } from '../modules/certidoes/index.js';
import { alterarContribuinte } from '../modules/contribuintes/index.js';
import { bloqueadoPara, temSaldo, type Debito } from '../modules/debitos/index.js';
import { emitirGuia } from '../modules/guias/index.js';
import { definirTitulares, salvarImovel, titularidadesPorImovel, type Imovel } from '../modules/imoveis/index.js';
import { revisarIptu } from '../modules/iptu/index.js';
import { sql, type Act } from '../platform/index.js';
import { perfilDe } from './pagadores.js';

/** The nth built property with a known owner who has that habit. */
async function imovelDe(act: Act, perfil: ReturnType<typeof perfilDe>, posicao = 0): Promise<Imovel> {
  const imoveis = await act.query<Imovel>(
    sql`select * from imovel i where area_construida > 60 and exists (select from titularidade where imovel_id = i.id) order by inscricao`,
  );
  return garantido(imoveis.filter(({ inscricao }) => perfilDe(inscricao) === perfil)[posicao], `a ${perfil} payer`);
}

const donoDe = async (act: Act, { id }: Imovel) =>
  garantido((await titularidadesPorImovel(act, [id]))[0]?.at(-1)).contribuinteId;

/** Less those that an agreement or a notary has taken. */
const emAberto = async (act: Act, { id }: Imovel) =>
  idsDe(
    await act.query<Debito>(sql`
      select id from debito d
      where origem_id = ${id} and ${temSaldo(sql`d.id`)} and not ${bloqueadoPara(sql`d.id`, ['guia'], act.hoje)}`),
  );

export interface Caso {
  /** `MM-DD`. */
  readonly dia: string;
  readonly tipo: string;
  readonly motivo?: string;
  fazer(act: Act, motivo: string): Promise<unknown>;
}

export const CASOS: readonly Caso[] = [
  {
    dia: '02-03',
    tipo: 'alterarContribuinte',
    motivo: 'Pediu o carnê em outro endereço.',
    async fazer(act) {
      const { nome: cidade, uf } = act.tenant;
      await alterarContribuinte(act, await donoDe(act, await imovelDe(act, 'emDia')), {
        enderecos: [
          { tipo: 'correspondencia', logradouro: 'Rua do Comércio', numero: '45', bairro: 'Centro', cidade, uf },
        ],
        contatos: [{ tipo: 'email', valor: 'contribuinte@correio.example' }],
      });
    },
  },
  {
    dia: '05-20',
    tipo: 'revisarIptu',
    motivo: 'A vistoria encontrou uma ampliação de 40 m², anterior ao exercício.',
    async fazer(act, motivo) {
      const { id, areaConstruida } = await imovelDe(act, 'cotaUnica');
      await salvarImovel(act, { id, areaConstruida: Decimal.de(areaConstruida).mais(40).toString() });
      const ultimo = await act.one<{ id: string }>(
        sql`select id from lancamento where origem_id = ${id} order by id desc limit 1`,
      );
      await revisarIptu(act, { lancamentoId: ultimo.id, motivo, primeiroVencimento: somarDias(act.hoje, 30) });
    },
  },
  {
    dia: '06-04',
    tipo: 'estornarPagamento',
    motivo: 'Cheque devolvido pelo banco.',
    async fazer(act, motivo) {
      const { id } = await imovelDe(act, 'emDia', 1);
      const ultimo = await act.one<{ id: string }>(
        sql`select p.id from pagamento p join guia g on g.id = p.guia_id where g.origem_id = ${id} order by p.id desc limit 1`,
      );
      await pedirAjuste(act, estorno, { pagamentoId: ultimo.id }, { motivo });
    },
  },
  {
    dia: '08-12',
    tipo: 'definirTitulares',
    motivo: 'Escritura de compra e venda.',
    async fazer(act) {
      const contribuinteId = await donoDe(act, await imovelDe(act, 'emDia', 2));
      await definirTitulares(act, {
        imovelId: (await imovelDe(act, 'desistente')).id,
        titulares: [{ contribuinteId }],
        desde: act.hoje,
      });
    },
  },
  {
    dia: '09-09',
    tipo: 'suspenderDebitos',
    motivo: 'O contribuinte impugnou o valor venal.',
    async fazer(act, motivo) {
      const imovel = await imovelDe(act, 'devedor');
      const processo = `Processo de exemplo 412/${anoDe(act.hoje)}`;
      await pedirAjuste(
        act,
        suspensao,
        { debitoIds: await emAberto(act, imovel), causa: 'impugnacao' },
        { motivo, processo },
      );
    },
  },
  {
    dia: '10-15',
    tipo: 'emitirGuia',
    fazer: async (act) => emitirGuia(act, { debitoIds: await emAberto(act, await imovelDe(act, 'devedor', 1)) }),
  },
  {
    dia: '12-16',
    tipo: 'emitirCertidao',
    async fazer(act) {
      for (const imovel of [
        await imovelDe(act, 'cotaUnica', 1),
        await imovelDe(act, 'devedor'),
        await imovelDe(act, 'devedor', 1),
      ]) {
        await emitirCertidao(act, { imovelId: imovel.id, finalidade: 'Lavratura de escritura' });
      }
    },
  },
];
