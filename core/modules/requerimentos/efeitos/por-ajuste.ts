// Every effect here is one ajuste, and so has its permission, its limit and its second approval.
import { entradaInvalida, Recusa } from '../../../kernel/index.js';
import { lerPerguntas, type Pergunta, type PerguntaDeclarada, type Respostas } from '../../../legislacao/index.js';
import { insertRows, requirePermission, type Act } from '../../../platform/index.js';
import { pedirAjuste, type Ajuste, type TipoDeAjuste } from '../../ajustes/index.js';
import { numeroDoProcesso, type EfeitoDeDecisao, type Processo } from '../../processos/index.js';

interface EfeitoPorAjuste<Pedido, Resultado> extends Pick<EfeitoDeDecisao, 'descricao' | 'objeto'> {
  readonly tipo: TipoDeAjuste<Pedido, Resultado>;
  readonly perguntas: readonly PerguntaDeclarada[];
  /** What to ask for, of nothing but the case's interested party and object. */
  pedido(act: Act, processo: Processo, respostas: Respostas): Promise<Pedido>;
  /** May refuse, once it is known what the ajuste reached. */
  conferir?(act: Act, ajuste: Ajuste, respostas: Respostas): Promise<void>;
}

const AGUARDA_APROVACAO =
  'Por causa do valor, esta decisão ainda depende da aprovação de uma segunda pessoa da prefeitura. Até lá, nada muda. A resposta virá neste processo. Se for aprovada:';

export const COMO_NO_PEDIDO = 'Em branco, vale o que está no pedido.';

/** For an answer that the form cannot require, since the request may have given it. */
export function respondida(respostas: Respostas, { nome, rotulo }: { nome: string; rotulo: string }): string {
  const resposta = respostas[nome];
  if (resposta) return resposta;
  throw entradaInvalida(`respostas.${nome}`, `O pedido não informa "${rotulo}". Preencha este campo.`);
}

/** The key of the option that was chosen by its label. */
export function escolhida<Chave extends string>(
  respostas: Respostas,
  pergunta: { nome: string; rotulo: string },
  rotulos: Record<Chave, string>,
): Chave {
  const resposta = respondida(respostas, pergunta);
  const chave = (Object.keys(rotulos) as Chave[]).find((uma) => rotulos[uma] === resposta);
  if (chave) return chave;
  throw entradaInvalida(`respostas.${pergunta.nome}`, `"${resposta}" não é uma das opções. Escolha uma.`);
}

export function interessadoDe({ contribuinteId }: Processo): string {
  if (contribuinteId) return contribuinteId;
  throw new Recusa('OPERACAO_RECUSADA', 'Este processo não tem um interessado a quem o efeito se aplique.');
}

/** The applicant's answers to those of the effect's questions that say they take them. */
function doPedido({ definicao, respostas }: Processo, perguntas: readonly Pergunta[]): Respostas {
  const herdadas = perguntas.filter(
    ({ nome, tipo, ajuda }) =>
      ajuda === COMO_NO_PEDIDO && definicao.perguntas.some((feita) => feita.nome === nome && feita.tipo === tipo),
  );
  return Object.fromEntries(herdadas.map(({ nome }) => [nome, respostas[nome]]));
}

/** An ajuste blames its own input, which here is the question of the same name. */
function naPergunta(erro: unknown, perguntas: readonly Pergunta[]): unknown {
  if (!(erro instanceof Recusa)) return erro;
  const nome = erro.campo?.replace(/[A-Z]/g, (letra) => `_${letra.toLowerCase()}`);
  const ehPergunta = perguntas.some((pergunta) => pergunta.nome === nome);
  return ehPergunta ? new Recusa(erro.codigo, erro.message, `respostas.${nome}`) : erro;
}

export function efeitoPorAjuste<Pedido, Resultado>(efeito: EfeitoPorAjuste<Pedido, Resultado>): EfeitoDeDecisao {
  const [{ tipo, descricao, objeto }, perguntas] = [efeito, lerPerguntas(efeito.perguntas)];

  async function ajustar(act: Act, processo: Processo, respostas: Respostas): Promise<Ajuste> {
    const numero = numeroDoProcesso(processo);
    // Not the decision's grounds: an ajuste is read by staff who may have no right to the case.
    const motivo = `Deferimento do processo nº ${numero}.`;
    const justificativa = { motivo, processo: numero, fundamento: respostas.fundamento };
    const ajuste = await pedirAjuste(act, tipo, await efeito.pedido(act, processo, respostas), justificativa);
    await efeito.conferir?.(act, ajuste, respostas);
    await insertRows(act, 'ajuste_do_processo', [{ ajusteId: ajuste.id, processoId: processo.id }]);
    return ajuste;
  }

  return {
    ...{ codigo: tipo.codigo, nome: tipo.nome, descricao, objeto, perguntas },
    async aplicar(act, processo, dadas) {
      requirePermission(act.actor, tipo.permissao);
      const ajuste = await ajustar(act, processo, { ...doPedido(processo, perguntas), ...dadas }).catch(
        (erro: unknown) => {
          throw naPergunta(erro, perguntas);
        },
      );
      return ajuste.estado === 'pendente' ? [AGUARDA_APROVACAO, ...ajuste.efeito] : ajuste.efeito;
    },
  };
}
