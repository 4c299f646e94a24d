import { entradaInvalida, formatarReais, garantido, Recusa, type Data } from '../../../kernel/index.js';
import type { PerguntaDeclarada } from '../../../legislacao/index.js';
import { allOf, sql, when } from '../../../platform/index.js';
import { lancamentosDoContribuinte } from '../../debitos/index.js';
import { travarImovel } from '../../imoveis/index.js';
import { calcularUm, IPTU, revisaoDoIptu } from '../../iptu/index.js';
import type { Lancamento } from '../../lancamentos/index.js';
import { COMO_NO_PEDIDO, efeitoPorAjuste, respondida } from './por-ajuste.js';

export const EXERCICIO = { nome: 'exercicio', rotulo: 'Ano do IPTU', tipo: 'texto' } satisfies PerguntaDeclarada;

export const efeitoRevisaoDoIptu = efeitoPorAjuste({
  tipo: revisaoDoIptu,
  descricao: 'Recalcula o IPTU de um ano com o cadastro de hoje. Corrija o cadastro do imóvel antes de decidir.',
  objeto: 'imovel',
  perguntas: [
    { ...EXERCICIO, ajuda: COMO_NO_PEDIDO },
    {
      nome: 'primeiro_vencimento',
      rotulo: 'Novo primeiro vencimento',
      tipo: 'data',
      ajuda: 'Em branco, os vencimentos não mudam.',
    },
  ],

  async pedido(act, { imovelId, contribuinteId }, respostas) {
    const ano = respondida(respostas, EXERCICIO);
    if (!/^\d{4}$/.test(ano)) throw entradaInvalida('exercicio', `"${ano}" não é um ano. Use quatro algarismos.`);
    const [imovel, exercicio] = [await travarImovel(act, garantido(imovelId), 'processoId'), Number(ano)];
    // The decision tells the interested party the amounts, and at the counter anybody may ask about any property.
    const dele = when(contribuinteId, (id) => sql`id = any(${lancamentosDoContribuinte(id)})`);
    const lancamento = await act.first<Lancamento>(sql`
      select id, total from lancamento
      where ${allOf([sql`origem_id = ${imovel.id} and tributo = ${IPTU} and exercicio = ${exercicio}::int`, dele])}
        and cancelamento_id is null`);
    if (!lancamento)
      throw entradaInvalida(
        'exercicio',
        `O imóvel não tem um IPTU de ${ano} em vigor pelo qual o interessado responda.`,
      );

    const primeiroVencimento = (respostas.primeiro_vencimento as Data | undefined) ?? null;
    if (!primeiroVencimento && (await calcularUm(act, imovel, { exercicio })).total === lancamento.total) {
      const igual = `Com o cadastro de hoje, o IPTU de ${ano} continua em ${formatarReais(lancamento.total)}.`;
      throw new Recusa('OPERACAO_RECUSADA', `${igual} Corrija o cadastro do imóvel antes de deferir.`);
    }
    return { lancamentoId: lancamento.id, primeiroVencimento };
  },
});
