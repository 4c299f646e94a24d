import {
  entradaInvalida,
  fimDoPrazo,
  dataNoFuso,
  formatarData,
  garantido,
  Recusa,
  type Data,
} from '../../../kernel/index.js';
import { Hook, sql, updateRows, type Act } from '../../../platform/index.js';
import { feriadoIncluido, regrasDe } from '../../parametros/index.js';
import { travarComunicacoes, type Comunicacao } from '../comunicacao.js';
import { alterarComunicacao } from './abrir.js';
import { comunicacoesEmDia } from './dar-ciencia.js';

/** Runs with the messages whose `prazoAte` has just moved later. */
export const prazosProrrogados = new Hook<readonly Comunicacao[]>();

/** The caller has checked who may. A day that is not a working day gives way to the next. */
export async function prorrogarPrazo(act: Act, comunicacaoId: string, ate: Data): Promise<Data> {
  const comunicacao = garantido((await comunicacoesEmDia(act, [comunicacaoId]))[0]);
  if (!comunicacao.prazoAte) throw new Recusa('OPERACAO_RECUSADA', 'O prazo só começa a correr com a ciência.');
  if (ate <= comunicacao.prazoAte || ate < act.hoje)
    throw entradaInvalida(
      'ate',
      `Informe um dia depois de ${formatarData(comunicacao.prazoAte)}, e que não tenha passado.`,
    );
  const prazoAte = (await regrasDe(act)).calendario.primeiroDiaUtil(ate);
  await alterarComunicacao(act, comunicacao, { prazoAte });
  await prazosProrrogados.run(act, [comunicacao]);
  return prazoAte;
}

/** A holiday declared late lengthens the periods that it falls in. Removing one shortens none. */
export const darLugarAoFeriado = feriadoIncluido.handler(async (act, { data, calendario }) => {
  const correndo = await travarComunicacoes(
    act,
    sql`(t.ciente_em is null and t.decurso_em >= ${data} or t.prazo_ate >= ${data} and t.ciente_em < ${data})`,
  );
  const adiadas = correndo.flatMap((comunicacao): Comunicacao[] => {
    const { enviadaEm, cienteEm, decurso, prazo, decursoEm, prazoAte } = comunicacao;
    const [desde, qual, atual] = cienteEm
      ? [cienteEm, prazo, prazoAte]
      : [dataNoFuso(enviadaEm, act.tenant.fuso), decurso, decursoEm];
    const recontado = fimDoPrazo(calendario, desde, garantido(qual));
    const fim = recontado > garantido(atual) ? recontado : calendario.primeiroDiaUtil(garantido(atual));
    return fim === atual ? [] : [{ ...comunicacao, ...(cienteEm ? { prazoAte: fim } : { decursoEm: fim }) }];
  });
  await updateRows(
    act,
    'comunicacao',
    adiadas.map(({ id, decursoEm, prazoAte }) => ({ id, decursoEm, prazoAte })),
  );
  const comPrazo = adiadas.filter(({ cienteEm }) => cienteEm);
  if (comPrazo.length > 0) await prazosProrrogados.run(act, comPrazo);
});
