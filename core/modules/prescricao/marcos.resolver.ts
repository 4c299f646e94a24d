import { Ctx, ID, Resolver, Root } from 'type-graphql';
import type { Data } from '../../kernel/index.js';
import {
  Arquivo,
  Ato,
  atoPorId,
  DataScalar,
  field,
  Idempotente,
  input,
  inputArg,
  mutation,
  Opcao,
  optional,
  payloadOf,
  query,
  resolved,
  rowBy,
  type Context,
} from '../../platform/index.js';
import { CAUSAS, type CausaDoMarco } from './causas.js';
import { CausaDoMarcoEnum, MarcoDaPrescricao } from './marco.js';
import { anularMarcoAvulso, CAUSAS_AVULSAS, registrarMarcoAvulso } from './marcos-avulsos.js';
import { REGISTRAR_MARCOS, VER_PRESCRICAO } from './permissoes.js';

@input('Um fato de fora do sistema que conta para a prescrição.')
class RegistrarMarcoDaPrescricaoInput extends Idempotente {
  @field(() => [ID], 'Os débitos a que se refere, até 200.')
  debitoIds!: string[];

  @field(() => CausaDoMarcoEnum, 'Uma das `causasDosMarcos`.')
  causa!: CausaDoMarco;

  @field(() => DataScalar, 'O dia em que aconteceu.')
  dia!: Data;

  @field(() => String, 'O documento ou o processo que o prova.')
  referencia!: string;

  @optional(() => ID, 'Uma cópia dele, que o mesmo autor enviou com `finalidade=prova-da-prescricao`.')
  arquivoId?: string | null;
}

@input('Um fato registrado por engano.')
class AnularMarcoDaPrescricaoInput {
  @field(() => ID, 'O fato, em qualquer dos débitos em que foi registrado de uma vez. É anulado em todos.')
  marcoId!: string;

  @field(() => String, 'Por que não vale.')
  motivo!: string;
}

const MarcosPayload = payloadOf('MarcosDaPrescricao', 'marcos', () => [MarcoDaPrescricao]);
const marcoPorId = rowBy<MarcoDaPrescricao>('marco_da_prescricao');
const arquivoPorId = rowBy<Arquivo>('arquivo');

const responder = async (context: Context, ids: readonly string[]) => ({
  marcos: await Promise.all(ids.map((id) => context.load(marcoPorId, id))),
});

@Resolver(() => MarcoDaPrescricao)
export class MarcosResolver {
  @query(() => [Opcao], VER_PRESCRICAO, 'Os fatos que `registrarMarcoDaPrescricao` aceita.')
  causasDosMarcos(): Opcao[] {
    return CAUSAS_AVULSAS.map((causa) => ({ valor: causa.toUpperCase(), rotulo: CAUSAS[causa].nome }));
  }

  @resolved(() => String, 'O que aconteceu, em palavras.')
  nome(@Root() { causa }: MarcoDaPrescricao) {
    return CAUSAS[causa].nome;
  }

  @resolved(() => Boolean, 'Se deixou de contar.')
  anulado(@Root() { anulacaoId }: MarcoDaPrescricao) {
    return anulacaoId !== null;
  }

  @resolved(() => Arquivo, 'A cópia do que o prova.', { nullable: true })
  prova(@Root() { arquivoId }: MarcoDaPrescricao, @Ctx() context: Context) {
    return arquivoId && context.load(arquivoPorId, arquivoId);
  }

  @resolved(() => Ato, 'Quem o registrou, e quando.')
  ato(@Root() { atoId }: MarcoDaPrescricao, @Ctx() context: Context) {
    return context.load(atoPorId, atoId);
  }

  @resolved(() => Ato, 'Quem o anulou, quando e por quê.', { nullable: true })
  anulacao(@Root() { anulacaoId }: MarcoDaPrescricao, @Ctx() context: Context) {
    return anulacaoId && context.load(atoPorId, anulacaoId);
  }

  @mutation(() => MarcosPayload, REGISTRAR_MARCOS, 'Registra um fato, com a sua prova, na história de débitos.')
  async registrarMarcoDaPrescricao(
    @Ctx() context: Context,
    @inputArg(() => RegistrarMarcoDaPrescricaoInput) pedido: RegistrarMarcoDaPrescricaoInput,
  ) {
    const ids = await context.act('registrarMarcoDaPrescricao', pedido, (act) => registrarMarcoAvulso(act, pedido));
    return responder(context, ids);
  }

  @mutation(() => MarcosPayload, REGISTRAR_MARCOS, 'Tira da contagem um fato que um servidor registrou.')
  async anularMarcoDaPrescricao(
    @Ctx() context: Context,
    @inputArg(() => AnularMarcoDaPrescricaoInput) pedido: AnularMarcoDaPrescricaoInput,
  ) {
    const ids = await context.act('anularMarcoDaPrescricao', pedido, (act) => anularMarcoAvulso(act, pedido));
    return responder(context, ids);
  }
}
