// A message that locks the portal, until it is opened, for those who could open it.
import { Ctx, Resolver, Root } from 'type-graphql';
import { indexar, Recusa } from '../../kernel/index.js';
import {
  actingOnBehalf,
  proofOfLogin,
  representedIds,
  resolved,
  sql,
  type Batch,
  type Context,
} from '../../platform/index.js';
import { Representacao } from '../representacao/index.js';
import { Comunicacao, COMUNICACOES, DA_COMUNICACAO, protocoloDe } from './comunicacao.js';
import { ADERIR_AO_DTE, DAR_CIENCIA, RESPONDER_MENSAGENS } from './permissoes.js';

/** For each contribuinte, the oldest that keeps this login from acting for them. */
const bloqueioPorContribuinte: Batch<string, Comunicacao | undefined> = async (tx, ids) => {
  const porLer = await tx.query<Comunicacao & { pedido: string }>(sql`
    select c.principal_id as pedido, ${DA_COMUNICACAO} from ${COMUNICACOES} join contribuinte c on c.id = t.contribuinte_id
    where t.contribuinte_id = any(${representedIds(tx.actor, DAR_CIENCIA)}) and c.principal_id = any(${ids})
      and t.lida_em is null and t.sem_efeito_em is null and m.bloqueia_portal
    order by t.id desc`);
  const pedeProva = ({ exigeCertificado, cienteEm }: Comunicacao) => exigeCertificado && !cienteEm;
  const provou = porLer.some(pedeProva) && (await proofOfLogin(tx));
  const aoAlcance = provou ? porLer : porLer.filter((comunicacao) => !pedeProva(comunicacao));
  const maisAntigas = indexar(aoAlcance, ({ pedido }) => pedido);
  return ids.map((id) => maisAntigas.get(id));
};

const DA_CAIXA_POSTAL = [DAR_CIENCIA, RESPONDER_MENSAGENS, ADERIR_AO_DTE];

export const recusarEnquantoBloqueado = actingOnBehalf.handler(async (tx, { contribuinteId, power }) => {
  const [porLer] = DA_CAIXA_POSTAL.includes(power) ? [] : await bloqueioPorContribuinte(tx, [contribuinteId]);
  if (!porLer) return;
  const causa = `Antes de continuar, abra na caixa postal a mensagem ${protocoloDe(porLer)}: "${porLer.assunto}".`;
  throw new Recusa('OPERACAO_RECUSADA', causa);
});

@Resolver(() => Representacao)
export class BloqueioDoPortalResolver {
  @resolved(() => Comunicacao, 'A mensagem que a conta precisa abrir antes de agir por este contribuinte.', {
    nullable: true,
  })
  bloqueadaPor(@Root() { id }: Representacao, @Ctx() context: Context) {
    return context.load(bloqueioPorContribuinte, id);
  }
}
