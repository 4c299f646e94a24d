import { Args, ArgsType, Ctx, ID, Resolver, Root } from 'type-graphql';
import { lerCodigoDePagamento, linhaDoCodigo } from '../../formats/boleto/index.js';
import { entradaInvalida, exigirSomenteUm, garantido, type Centavos, type Data } from '../../kernel/index.js';
import {
  Ato,
  atoPorId,
  connectionOf,
  DataScalar,
  DinheiroScalar,
  documentPath,
  field,
  INHERITED,
  input,
  NEWEST_FIRST,
  optional,
  optionalArg,
  output,
  PageArgs,
  paginate,
  PARENT,
  query,
  resolved,
  sql,
  when,
  type Context,
  type Scope,
} from '../../platform/index.js';
import { Contribuinte, contribuintePorId, sobOContribuinte } from '../contribuintes/index.js';
import { ComponenteEnum, Debito, debitoPorId, type Linha } from '../debitos/index.js';
import { Imovel, imovelPorId } from '../imoveis/index.js';
import { boletoDe, Cobranca, cobrancaPorCodigo, cobrancasPorGuia, codigosDe } from './cobranca.js';
import { pdfDaGuia } from './documentos.js';
import {
  Guia,
  guiaPorId,
  guiaPorNumero,
  guiasDosDebitos,
  itensPorGuia,
  linhasDe,
  numeroDe,
  VER_GUIAS,
  BAIXAR_GUIAS,
} from './guia.js';
import { SituacaoDaGuiaEnum, situacaoPorGuia } from './situacao.js';
import { tituloPelosDebitos } from './titulo.js';

@output('Um componente de uma receita de um débito.', INHERITED)
class LinhaDaGuia {
  @field(() => String, 'O código da receita.')
  receita!: string;

  @field(() => ComponenteEnum, 'O componente.')
  componente!: string;

  @field(() => DinheiroScalar, 'O valor; negativo em um desconto.')
  valor!: Centavos;
}

@input('Que guias listar.')
class FiltroDeGuias {
  @optional(() => DataScalar, 'As que vencem a partir deste dia.')
  venceDe?: Data;

  @optional(() => DataScalar, 'As que vencem até este dia, inclusive.')
  venceAte?: Data;

  @optional(() => ID, 'As emitidas por este ato, como um lote de carnês.')
  atoId?: string;
}

@ArgsType()
class GuiasArgs extends PageArgs {
  @optional(() => FiltroDeGuias, 'Quais listar.')
  filtro?: FiltroDeGuias | null;
}

export const GuiaConnection = connectionOf(Guia);

function listar(context: Context, args: GuiasArgs, scope?: Scope) {
  const { filtro } = args;
  const where = [
    when(filtro?.venceDe, (dia) => sql`t.vencimento >= ${dia}`),
    when(filtro?.venceAte, (dia) => sql`t.vencimento <= ${dia}`),
    when(filtro?.atoId, (id) => sql`t.ato_id = ${id}`),
  ];
  return paginate(context, args, { from: sql`guia t`, where, order: NEWEST_FIRST, scope });
}

const codigos = async (context: Context, { id }: Guia) => codigosDe(await context.load(cobrancasPorGuia, id));

@Resolver(() => Guia)
export class GuiasResolver {
  @query(() => Guia, VER_GUIAS, 'Uma guia, pelo id, pelo número ou pelo código de barras.', { nullable: true })
  async guia(
    @Ctx() context: Context,
    @optionalArg('id', () => ID, 'O id.') id?: string | null,
    @optionalArg('numero', () => String, 'O número impresso.') numero?: string | null,
    @optionalArg('codigoBarras', () => String, 'Os 44 dígitos, ou a linha digitável.') codigoBarras?: string | null,
  ) {
    exigirSomenteUm({ id, numero, codigoBarras });
    if (id) return context.load(guiaPorId, id);
    if (typeof numero === 'string') {
      if (/^\d{1,18}$/.test(numero)) return guiaPorNumero(await context.tx(), numero);
      throw entradaInvalida('numero', `"${numero}" não é um número de guia. Use só algarismos.`);
    }
    const cobranca = await cobrancaPorCodigo(await context.tx(), lerCodigoDePagamento(codigoBarras ?? '').codigoBarras);
    return cobranca && context.load(guiaPorId, cobranca.guiaId);
  }

  @query(() => GuiaConnection, VER_GUIAS, 'As guias, das mais novas para as mais antigas.')
  guias(@Ctx() context: Context, @Args(() => GuiasArgs) args: GuiasArgs) {
    return listar(context, args);
  }

  @resolved(() => String, 'O número impresso, único no município.')
  numero(@Root() guia: Guia) {
    return numeroDe(guia);
  }

  @resolved(
    () => String,
    'Como o papel a chama: "Cota única", "Parcela 3 de 8", "Prestação 2", "Guia do ISS" ou "Guia avulsa".',
  )
  async titulo(@Root() guia: Guia, @Ctx() context: Context) {
    return tituloPelosDebitos(
      guia,
      (await this.debitos(guia, context)).map((debito) => garantido(debito)),
    );
  }

  @resolved(() => SituacaoDaGuiaEnum, 'A situação de hoje.')
  situacao(@Root() { id }: Guia, @Ctx() context: Context) {
    return context.load(situacaoPorGuia, id);
  }

  @resolved(() => String, 'Por que o banco recusou o seu boleto.', { nullable: true })
  async motivoDaRecusa(@Root() { id }: Guia, @Ctx() context: Context) {
    const boleto = boletoDe(await context.load(cobrancasPorGuia, id));
    return boleto?.estado === 'rejeitada' ? boleto.motivo : null;
  }

  @resolved(() => String, 'Os 44 dígitos das barras. Nulo em um boleto que o banco não aceitou, ou que foi baixado.', {
    nullable: true,
  })
  async codigoBarras(@Root() guia: Guia, @Ctx() context: Context) {
    return (await codigos(context, guia)).codigoBarras;
  }

  @resolved(() => String, 'Os 48 dígitos que se digitam, ou os 47 de um boleto. Nulo com `codigoBarras`.', {
    nullable: true,
  })
  async linhaDigitavel(@Root() guia: Guia, @Ctx() context: Context) {
    const { codigoBarras } = await codigos(context, guia);
    return codigoBarras && linhaDoCodigo(codigoBarras);
  }

  @resolved(() => String, 'O Pix "copia e cola", que o QR Code contém. Um dinâmico só vem depois de o banco o criar.', {
    nullable: true,
  })
  async pix(@Root() guia: Guia, @Ctx() context: Context) {
    return (await codigos(context, guia)).pix;
  }

  @resolved(() => [Cobranca], 'Os meios de pagá-la.')
  cobrancas(@Root() { id }: Guia, @Ctx() context: Context) {
    return context.load(cobrancasPorGuia, id);
  }

  @resolved(() => [LinhaDaGuia], 'De que o valor se compõe.')
  async linhas(@Root() { id }: Guia, @Ctx() context: Context) {
    return linhasDe(await context.load(itensPorGuia, id));
  }

  @resolved(() => [Debito], 'Os débitos que ela cobre.')
  async debitos(@Root() { id }: Guia, @Ctx() context: Context) {
    const itens = await context.load(itensPorGuia, id);
    return Promise.all(itens.map(({ debitoId }) => context.load(debitoPorId, debitoId)));
  }

  @resolved(() => Contribuinte, 'Em nome de quem saiu. É dele o que for pago a mais.', { nullable: true })
  contribuinte(@Root() { contribuinteId }: Guia, @Ctx() context: Context) {
    return contribuinteId && context.load(contribuintePorId, contribuinteId);
  }

  @resolved(() => Imovel, 'O imóvel, se todos os débitos são de um só.', { nullable: true })
  imovel(@Root() { origemId }: Guia, @Ctx() context: Context) {
    return origemId && context.load(imovelPorId, origemId);
  }

  @resolved(() => String, 'O caminho do PDF, a baixar com a mesma credencial.', { access: BAIXAR_GUIAS })
  pdf(@Root() { id }: Guia, @Ctx() { session }: Context) {
    return documentPath(session, pdfDaGuia, id);
  }

  @resolved(() => Ato, 'Quem a emitiu, e quando.')
  ato(@Root() { atoId }: Guia, @Ctx() context: Context) {
    return context.load(atoPorId, atoId);
  }
}

@Resolver(() => LinhaDaGuia)
export class LinhaDaGuiaResolver {
  @resolved(() => Debito, 'O débito.')
  debito(@Root() { debitoId }: Linha, @Ctx() context: Context) {
    return context.load(debitoPorId, debitoId);
  }
}

@Resolver(() => Debito)
export class GuiasDoDebitoResolver {
  @resolved(() => GuiaConnection, 'As guias que o cobrem.')
  guias(@Root() { id }: Debito, @Ctx() context: Context, @Args(() => GuiasArgs) args: GuiasArgs) {
    return listar(context, args, { parent: id, where: sql`t.id = any(${guiasDosDebitos(sql`d.id = ${PARENT}`)})` });
  }
}

@Resolver(() => Imovel)
export class GuiasDoImovelResolver {
  @resolved(() => GuiaConnection, 'As guias dos seus débitos.')
  guias(@Root() { id }: Imovel, @Ctx() context: Context, @Args(() => GuiasArgs) args: GuiasArgs) {
    return listar(context, args, {
      parent: id,
      where: sql`t.id = any(${guiasDosDebitos(sql`d.origem_id = ${PARENT}`)})`,
    });
  }
}

@Resolver(() => Contribuinte)
export class GuiasDoContribuinteResolver {
  @resolved(() => GuiaConnection, 'As guias emitidas em seu nome.')
  guias(@Root() { id }: Contribuinte, @Ctx() context: Context, @Args(() => GuiasArgs) args: GuiasArgs) {
    return listar(context, args, sobOContribuinte(id));
  }
}
