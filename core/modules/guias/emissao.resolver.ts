import { Ctx, ID, Resolver } from 'type-graphql';
import type { Data } from '../../kernel/index.js';
import {
  DataScalar,
  field,
  Idempotente,
  input,
  inputArg,
  mutation,
  optional,
  payloadOf,
  type Context,
} from '../../platform/index.js';
import { emitirCotaUnica } from './emitir-cota-unica.js';
import { emitirGuia, emitirSegundaVia } from './emitir-guia.js';
import { EMITIR_GUIAS, Guia, guiaPorId } from './guia.js';

@input('Até quando uma guia deve valer.')
abstract class ComVencimento extends Idempotente {
  @optional(() => DataScalar, 'Se omitido, o primeiro vencimento dos débitos, ou hoje se ele já passou.')
  vencimento?: Data | null;
}

@input('Os débitos a pagar de uma vez.')
class EmitirGuiaInput extends ComVencimento {
  @field(() => [ID], 'Até 200 débitos, de um mesmo imóvel ou de um mesmo contribuinte.')
  debitoIds!: string[];

  @optional(() => ID, 'Em nome de quem ela sai; o titular atual, se omitido.')
  contribuinteId?: string | null;

  @optional(() => ID, 'Por qual convênio, de arrecadação ou de boleto; o que emite, se omitido.')
  convenioId?: string | null;
}

@input('A guia a reemitir.')
class EmitirSegundaViaInput extends ComVencimento {
  @field(() => ID, 'A guia.')
  guiaId!: string;
}

@input('O lançamento a pagar de uma vez, com desconto.')
class EmitirCotaUnicaInput extends Idempotente {
  @field(() => ID, 'O lançamento.')
  lancamentoId!: string;

  @optional(() => ID, 'Em nome de quem ela sai; o titular atual, se omitido.')
  contribuinteId?: string | null;
}

const GuiaPayload = payloadOf('Guia', 'guia', () => Guia);

@Resolver()
export class EmissaoResolver {
  @mutation(() => GuiaPayload, EMITIR_GUIAS, 'Emite uma guia para o saldo de um ou mais débitos, com os acréscimos.')
  async emitirGuia(@Ctx() context: Context, @inputArg(() => EmitirGuiaInput) pedido: EmitirGuiaInput) {
    const id = await context.act('emitirGuia', pedido, (act) => emitirGuia(act, pedido));
    return { guia: await context.load(guiaPorId, id) };
  }

  @mutation(
    () => GuiaPayload,
    EMITIR_GUIAS,
    'Emite a cota única em nome de um responsável, ou devolve a que ele já tem.',
  )
  async emitirCotaUnica(@Ctx() context: Context, @inputArg(() => EmitirCotaUnicaInput) pedido: EmitirCotaUnicaInput) {
    const id = await context.act('emitirCotaUnica', pedido, (act) => emitirCotaUnica(act, pedido));
    return { guia: await context.load(guiaPorId, id) };
  }

  @mutation(() => GuiaPayload, EMITIR_GUIAS, 'Devolve a mesma guia, se ainda vale; senão, emite uma atualizada.')
  async emitirSegundaVia(
    @Ctx() context: Context,
    @inputArg(() => EmitirSegundaViaInput) pedido: EmitirSegundaViaInput,
  ) {
    const id = await context.act('emitirSegundaVia', pedido, (act) => emitirSegundaVia(act, pedido));
    return { guia: await context.load(guiaPorId, id) };
  }
}
