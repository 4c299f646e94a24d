import { Ctx, Resolver, Root } from 'type-graphql';
import { formatarData, mesDe, Recusa, tentar } from '../../kernel/index.js';
import { vencimentoDoIss, type TeorDaNota } from '../../legislacao/index.js';
import { resolved, type Context, type Tx } from '../../platform/index.js';
import { emAtraso } from '../debitos/index.js';
import { PreviaDeNfse } from '../nfse/index.js';
import { regrasDe } from '../parametros/index.js';
import { estadoDe, estaEncerrado } from './declaracao.js';

async function avisoDeAtraso(tx: Tx, { dps, tributacao: { iss, recolhimento } }: TeorDaNota): Promise<string | false> {
  if (iss === 0n || (recolhimento !== 'prestador' && recolhimento !== 'retido')) return false;
  const [regras, mes] = [await regrasDe(tx), mesDe(dps.competencia)];
  const vencimento = tentar(() => vencimentoDoIss(regras, mes));
  if (vencimento instanceof Recusa || !emAtraso(regras, vencimento, tx.hoje)) return false;
  const deQuem = recolhimento === 'retido' ? ', por conta de quem retém o imposto' : '';
  return `O ISS de ${formatarData(mes)} venceu em ${formatarData(vencimento)}. O que houver a pagar por esta nota terá acréscimos de atraso${deQuem}.`;
}

@Resolver(() => PreviaDeNfse)
export class MesDaPreviaResolver {
  @resolved(() => [String], 'Se a nota reabre um mês que o prestador já encerrou, e se o seu ISS já venceu.')
  async avisosDoMes(@Root() previa: TeorDaNota & Pick<PreviaDeNfse, 'empresaId'>, @Ctx() context: Context) {
    const [tx, mes] = [await context.tx(), mesDe(previa.dps.competencia)];
    return [
      estaEncerrado(await estadoDe(tx, { empresaId: previa.empresaId, mes })) &&
        `O mês de ${formatarData(mes)} já foi encerrado. Esta nota o reabre, e o novo encerramento será uma retificação.`,
      await avisoDeAtraso(tx, previa),
    ].filter((aviso) => aviso !== false);
  }
}
