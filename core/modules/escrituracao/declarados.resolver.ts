import { Ctx, ID, Resolver, Root } from 'type-graphql';
import {
  arg,
  field,
  Idempotente,
  INHERITED,
  input,
  inputArg,
  mutation,
  optional,
  output,
  resolved,
  type Act,
  type Context,
} from '../../platform/index.js';
import { Empresa, empresaPorId } from '../empresas/index.js';
import { VER_DECLARACOES } from '../iss/index.js';
import { exigirEmpresa, Nfse, nfsePorId, Tributacao } from '../nfse/index.js';
import { calcularDeclarado } from './calcular-declarado.js';
import { declaranteDe, DECLARAR_SERVICOS, DocumentoDeclaradoInput, PapelEnum, retencaoAlegada } from './declarado.js';
import { confirmarRetencao, corrigirDeclarado, declararDocumento, excluirDeclarado } from './declarar.js';

@input('O documento a declarar.')
class DeclararDocumentoInput extends Idempotente {
  @field(() => ID, 'A inscrição de quem declara.')
  empresaId!: string;

  @field(() => DocumentoDeclaradoInput, 'O documento.')
  documento!: DocumentoDeclaradoInput;
}

@input('O documento a corrigir, e o que ele deve dizer.')
class CorrigirDocumentoDeclaradoInput extends DeclararDocumentoInput {
  @field(() => ID, 'O registro que está errado.')
  nfseId!: string;
}

@input('O documento a excluir, e por quê.')
class ExcluirDocumentoDeclaradoInput extends Idempotente {
  @field(() => ID, 'A inscrição de quem o declarou.')
  empresaId!: string;

  @field(() => ID, 'O registro.')
  nfseId!: string;

  @field(() => String, 'Por quê, em até 255 caracteres.')
  justificativa!: string;
}

@input('O que diz aquele a quem um prestador atribuiu uma retenção.')
class ConfirmarRetencaoInput extends Idempotente {
  @field(() => ID, 'A inscrição de quem reteve.')
  empresaId!: string;

  @field(() => ID, 'O registro.')
  nfseId!: string;

  @field(() => Boolean, 'Verdadeiro confirma; falso desfaz a confirmação.')
  reteve!: boolean;
}

@output('O resultado de um ato sobre um documento declarado.', INHERITED)
class DocumentoDeclaradoPayload {
  @optional(() => Nfse, 'O registro, como ficou. Nulo para um procurador que não consulta notas.')
  nfse!: Nfse | null;
}

async function registrar(context: Context, ato: string, pedido: Idempotente, fazer: (act: Act) => Promise<Nfse>) {
  const id = await context.act(ato, pedido, async (act) => (await fazer(act)).id);
  return { nfse: await context.load(nfsePorId, id) };
}

const Payload = () => DocumentoDeclaradoPayload;

@Resolver(() => Empresa)
export class DeclararResolver {
  @resolved(() => Tributacao, 'Calcula um documento sem declará-lo.', { access: VER_DECLARACOES })
  async previaDeDocumento(
    @Root() { id }: Empresa,
    @Ctx() context: Context,
    @arg('documento', () => DocumentoDeclaradoInput, 'O documento.') documento: DocumentoDeclaradoInput,
  ) {
    const tx = await context.tx();
    return (await calcularDeclarado(tx, await exigirEmpresa(tx, id), documento)).teor.tributacao;
  }

  @mutation(
    Payload,
    DECLARAR_SERVICOS,
    'Põe nos livros um serviço tomado de alguém de fora, ou prestado com nota de outro sistema.',
  )
  declararDocumento(@Ctx() context: Context, @inputArg(() => DeclararDocumentoInput) pedido: DeclararDocumentoInput) {
    return registrar(context, 'declararDocumento', pedido, (act) =>
      declararDocumento(act, pedido.empresaId, pedido.documento),
    );
  }

  @mutation(Payload, DECLARAR_SERVICOS, 'Substitui um documento declarado. O ISS já lançado ou pago acompanha.')
  corrigirDocumentoDeclarado(
    @Ctx() context: Context,
    @inputArg(() => CorrigirDocumentoDeclaradoInput) pedido: CorrigirDocumentoDeclaradoInput,
  ) {
    return registrar(context, 'corrigirDocumentoDeclarado', pedido, (act) =>
      corrigirDeclarado(act, pedido, pedido.documento),
    );
  }

  @mutation(Payload, DECLARAR_SERVICOS, 'Cancela um documento declarado. O ISS já pago vira crédito.')
  excluirDocumentoDeclarado(
    @Ctx() context: Context,
    @inputArg(() => ExcluirDocumentoDeclaradoInput) pedido: ExcluirDocumentoDeclaradoInput,
  ) {
    return registrar(context, 'excluirDocumentoDeclarado', pedido, (act) => excluirDeclarado(act, pedido));
  }

  @mutation(Payload, DECLARAR_SERVICOS, 'Assume o ISS que um prestador declarou como retido, ou o devolve a ele.')
  confirmarRetencao(@Ctx() context: Context, @inputArg(() => ConfirmarRetencaoInput) pedido: ConfirmarRetencaoInput) {
    return registrar(context, 'confirmarRetencao', pedido, (act) => confirmarRetencao(act, pedido));
  }
}

@Resolver(() => Nfse)
export class DeclaradosResolver {
  @resolved(() => PapelEnum, 'De um documento declarado, que parte o declarou.', { nullable: true })
  declaradaPor(@Root() nota: Nfse) {
    return declaranteDe(nota)?.papel;
  }

  @resolved(() => Empresa, 'A inscrição dessa parte.', { nullable: true })
  declarante(@Root() nota: Nfse, @Ctx() context: Context) {
    const empresaId = declaranteDe(nota)?.empresaId;
    return empresaId && context.load(empresaPorId, empresaId);
  }

  @resolved(
    () => Boolean,
    'Se o prestador declarou uma retenção: se quem reteve a confirmou. Até lá, o ISS é do prestador.',
    {
      nullable: true,
    },
  )
  retencaoConfirmada(@Root() nota: Nfse, @Ctx() { session }: Context) {
    return retencaoAlegada(session, nota)?.confirmada;
  }
}
