import { Args, Ctx, ID, Resolver, Root } from 'type-graphql';
import type { Centavos, Data } from '../../kernel/index.js';
import {
  arg,
  Ato,
  atoPorId,
  connectionOf,
  DadoDoDocumento,
  DataScalar,
  DinheiroScalar,
  documentPath,
  field,
  Idempotente,
  INHERITED,
  input,
  inputArg,
  limitRate,
  mutation,
  NEWEST_FIRST,
  optional,
  output,
  PageArgs,
  paginate,
  PARENT,
  payloadOf,
  PUBLIC,
  query,
  resolved,
  sql,
  under,
  VERIFICATIONS_BY_ADDRESS,
  type Context,
  type Scope,
} from '../../platform/index.js';
import { Contribuinte, contribuintePorId, idsDoContribuinte } from '../contribuintes/index.js';
import { Imovel, imovelPorId } from '../imoveis/index.js';
import {
  Certidao,
  certidaoDe,
  certidaoPorId,
  enderecoDeVerificacao,
  identificacaoDe,
  numeroDe,
  VER_CERTIDOES,
} from './certidao.js';
import { pdfDaCertidao } from './documento.js';
import { emitirCertidao } from './emitir-certidao.js';
import { CertidaoVerificada, verificarCertidao } from './verificar-certidao.js';

export const EMITIR_CERTIDOES = 'certidoes.emitir';

@output('Um débito que constava quando a certidão foi emitida.', INHERITED)
class Pendencia {
  @field(() => String, 'O débito.')
  descricao!: string;

  @field(() => DataScalar, 'O seu vencimento.')
  vencimento!: Data;

  @field(() => String, '`A vencer`, `Vencido`, `Suspenso` ou `Garantido`. Só o `Vencido` torna a certidão positiva.')
  situacao!: string;

  @field(() => [String], 'A fase da cobrança e o que o bloqueava: `Em dívida ativa`, `Parcelado`.')
  andamento!: string[];

  @field(() => DinheiroScalar, 'O saldo, com os acréscimos até aquele dia.')
  valor!: Centavos;
}

@input('De quem ou do que a certidão trata. Informe um só dos três primeiros campos.')
class EmitirCertidaoInput extends Idempotente {
  @optional(() => ID, 'Uma pessoa do cadastro.')
  contribuinteId?: string | null;

  @optional(() => String, 'Uma pessoa, mesmo que não conste do cadastro.')
  cpfCnpj?: string | null;

  @optional(() => ID, 'Um imóvel.')
  imovelId?: string | null;

  @optional(() => String, 'Para que é pedida; sai impressa.')
  finalidade?: string | null;
}

const CertidaoConnection = connectionOf(Certidao);
const CertidaoPayload = payloadOf('Certidao', 'certidao', () => Certidao);

const listar = (context: Context, page: PageArgs, scope?: Scope) =>
  paginate(context, page, { from: sql`certidao t`, order: NEWEST_FIRST, scope });

@Resolver(() => Certidao)
export class CertidoesResolver {
  @query(() => Certidao, VER_CERTIDOES, 'Uma certidão, pelo id.', { nullable: true })
  certidao(@Ctx() context: Context, @arg('id', () => ID, 'A certidão.') id: string) {
    return context.load(certidaoPorId, id);
  }

  @query(() => CertidaoConnection, VER_CERTIDOES, 'As certidões, das mais novas para as mais antigas.')
  certidoes(@Ctx() context: Context, @Args(() => PageArgs) page: PageArgs) {
    return listar(context, page);
  }

  @query(() => CertidaoVerificada, PUBLIC, 'Confere um código de verificação. Nulo se ele não existe.', {
    nullable: true,
  })
  async certidaoVerificada(@Ctx() context: Context, @arg('codigo', () => String, 'O código impresso.') codigo: string) {
    await limitRate(context.session, VERIFICATIONS_BY_ADDRESS, context.connection.ip);
    return verificarCertidao(await context.tx(), codigo);
  }

  @mutation(() => CertidaoPayload, EMITIR_CERTIDOES, 'Emite a certidão que os saldos de hoje permitem.')
  async emitirCertidao(@Ctx() context: Context, @inputArg(() => EmitirCertidaoInput) pedido: EmitirCertidaoInput) {
    const id = await context.act('emitirCertidao', pedido, (act) => emitirCertidao(act, pedido));
    return { certidao: await context.load(certidaoPorId, id) };
  }

  @resolved(() => String, 'O número, sem lacunas dentro do ano: `000012/2027`.')
  numero(@Root() certidao: Certidao) {
    return numeroDe(certidao);
  }

  @resolved(() => [DadoDoDocumento], 'De quem ou do que trata, como foi impresso.')
  identificacao(@Root() { sujeito }: Certidao) {
    return identificacaoDe(sujeito, 'papel');
  }

  @resolved(() => [Pendencia], 'Os débitos em que o resultado se baseia.')
  pendencias(@Root() { pendencias }: Certidao) {
    return pendencias.map((pendencia) => ({ ...pendencia, valor: BigInt(pendencia.valor) }));
  }

  @resolved(() => String, 'A página pública que a confere, para onde o QR Code aponta.')
  enderecoDeVerificacao(@Root() certidao: Certidao, @Ctx() { session }: Context) {
    return enderecoDeVerificacao(session, certidao);
  }

  @resolved(() => String, 'O caminho do PDF, a baixar com a mesma credencial.')
  pdf(@Root() { id }: Certidao, @Ctx() { session }: Context) {
    return documentPath(session, pdfDaCertidao, id);
  }

  @resolved(() => Contribuinte, 'A pessoa, se consta do cadastro.', { nullable: true })
  contribuinte(@Root() { contribuinteId }: Certidao, @Ctx() context: Context) {
    return contribuinteId && context.load(contribuintePorId, contribuinteId);
  }

  @resolved(() => Imovel, 'O imóvel, se trata de um.', { nullable: true })
  imovel(@Root() { imovelId }: Certidao, @Ctx() context: Context) {
    return imovelId && context.load(imovelPorId, imovelId);
  }

  @resolved(() => Ato, 'Quem a emitiu (CTN, art. 208).')
  ato(@Root() { atoId }: Certidao, @Ctx() context: Context) {
    return context.load(atoPorId, atoId);
  }
}

@Resolver(() => Contribuinte)
export class CertidoesDoContribuinteResolver {
  @resolved(() => CertidaoConnection, 'As certidões emitidas em seu nome, e as de imóveis que pediu pelo portal.')
  certidoes(@Root() { id }: Contribuinte, @Ctx() context: Context, @Args(() => PageArgs) page: PageArgs) {
    return listar(context, page, {
      parent: id,
      where: certidaoDe(sql`array${idsDoContribuinte(PARENT)}`),
    });
  }
}

@Resolver(() => Imovel)
export class CertidoesDoImovelResolver {
  @resolved(() => CertidaoConnection, 'As suas certidões.')
  certidoes(@Root() { id }: Imovel, @Ctx() context: Context, @Args(() => PageArgs) page: PageArgs) {
    return listar(context, page, under('imovelId', id));
  }
}
