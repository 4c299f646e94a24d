import { Ctx, ID, Int, Resolver } from 'type-graphql';
import type { Data } from '../../kernel/index.js';
import {
  DataScalar,
  field,
  input,
  inputArg,
  mutation,
  optional,
  requirePermission,
  type Context,
} from '../../platform/index.js';
import { ALTERAR_EMPRESAS, ENQUADRAR_EMPRESAS, TipoDeEmpresaEnum, type Empresa } from './empresa.entity.js';
import { DadosDoEstabelecimento, DaEmpresa, EmpresaPayload, RegimeInput } from './entradas.js';
import { autorizarNfse, baixarEmpresa, desautorizarNfse, reativarEmpresa, suspenderEmpresa } from './mudar-situacao.js';
import { abrirEmpresa, alterarEmpresa } from './salvar-empresa.js';

@input('Os dados de uma inscrição.')
abstract class FichaDaEmpresa extends DadosDoEstabelecimento {
  @optional(() => TipoDeEmpresaEnum, 'Numa inscrição nova, se omitido, empresa para um CNPJ e autônomo para um CPF.')
  tipo?: Empresa['tipo'] | null;

  @optional(() => String, 'A inscrição municipal. Numa nova, o próximo número, se omitida.')
  inscricao?: string | null;

  @optional(() => ID, 'O contribuinte que faz a sua contabilidade.')
  contadorId?: string | null;

  @optional(() => String, 'O registro do contador no conselho.')
  crcDoContador?: string | null;

  @optional(() => String, 'A justificativa, para o histórico.')
  motivo?: string | null;
}

@input('Uma nova inscrição.')
class AbrirEmpresaInput extends FichaDaEmpresa {
  @field(() => String, 'O CPF ou CNPJ, com ou sem máscara.')
  cpfCnpj!: string;

  @optional(() => String, 'O nome ou a razão social. Quem já é contribuinte fica com o que tem.')
  nome?: string | null;

  @optional(
    () => RegimeInput,
    `O regime, desde a abertura. O ISS fixo, a estimativa, o sublimite e a retenção pedem \`${ENQUADRAR_EMPRESAS}\`.`,
  )
  enquadramento?: RegimeInput | null;

  @optional(() => DataScalar, 'Desde quando pode emitir NFS-e. Se omitido, ainda não pode.')
  autorizadaDesde?: Data | null;

  @optional(() => Boolean, 'Abre mesmo que o CPF ou CNPJ já tenha uma inscrição não baixada.')
  outroEstabelecimento?: boolean | null;
}

@input('O que mudar em uma inscrição. O que for omitido fica como está; nulo apaga.')
class AlterarEmpresaInput extends FichaDaEmpresa {
  @field(() => ID, 'A inscrição.')
  id!: string;

  @optional(() => Int, 'A `versao` que se leu. Com ela, recusa-se sobrescrever o que outra pessoa mudou desde então.')
  versao?: number | null;
}

@input('Uma inscrição, e por que ela muda.')
class MudarEmpresaInput extends DaEmpresa {
  @field(() => String, 'A justificativa, para o histórico.')
  motivo!: string;
}

@input('A inscrição a encerrar.')
class BaixarEmpresaInput extends MudarEmpresaInput {
  @optional(() => DataScalar, 'O último dia de atividade. Hoje, se omitido.')
  encerramento?: Data | null;
}

@input('A inscrição que vai emitir NFS-e.')
class AutorizarNfseInput extends DaEmpresa {
  @optional(() => DataScalar, 'Vale para as competências do mês desta data em diante. Hoje, se omitida.')
  desde?: Data | null;
}

/** Simples and MEI are the Receita Federal's facts, which the counter only copies. The rest is the town's to decide. */
const ehDecisaoFiscal = ({ regime, substituto, acimaDoSublimite }: RegimeInput) =>
  regime === 'fixo' || regime === 'estimativa' || substituto === true || typeof acimaDoSublimite === 'boolean';

@Resolver()
export class CadastroResolver {
  @mutation(() => EmpresaPayload, ALTERAR_EMPRESAS, 'Abre uma inscrição, e cadastra o contribuinte se ele é novo.')
  async abrirEmpresa(@Ctx() context: Context, @inputArg(() => AbrirEmpresaInput) pedido: AbrirEmpresaInput) {
    if (pedido.enquadramento && ehDecisaoFiscal(pedido.enquadramento))
      requirePermission(context.session.actor, ENQUADRAR_EMPRESAS);
    return { empresa: await context.act('abrirEmpresa', pedido, (act) => abrirEmpresa(act, pedido)) };
  }

  @mutation(() => EmpresaPayload, ALTERAR_EMPRESAS, 'Altera uma inscrição. As notas já emitidas ficam como saíram.')
  async alterarEmpresa(@Ctx() context: Context, @inputArg(() => AlterarEmpresaInput) pedido: AlterarEmpresaInput) {
    return { empresa: await context.act('alterarEmpresa', pedido, (act) => alterarEmpresa(act, pedido)) };
  }

  @mutation(() => EmpresaPayload, ALTERAR_EMPRESAS, 'Suspende uma inscrição, que deixa de emitir notas.')
  async suspenderEmpresa(@Ctx() context: Context, @inputArg(() => MudarEmpresaInput) pedido: MudarEmpresaInput) {
    return { empresa: await context.act('suspenderEmpresa', pedido, (act) => suspenderEmpresa(act, pedido)) };
  }

  @mutation(() => EmpresaPayload, ALTERAR_EMPRESAS, 'Desfaz uma suspensão ou uma baixa.')
  async reativarEmpresa(@Ctx() context: Context, @inputArg(() => MudarEmpresaInput) pedido: MudarEmpresaInput) {
    return { empresa: await context.act('reativarEmpresa', pedido, (act) => reativarEmpresa(act, pedido)) };
  }

  @mutation(
    () => EmpresaPayload,
    ALTERAR_EMPRESAS,
    'Encerra uma inscrição. Não cancela notas nem débitos, mesmo que retroaja.',
  )
  async baixarEmpresa(@Ctx() context: Context, @inputArg(() => BaixarEmpresaInput) pedido: BaixarEmpresaInput) {
    return { empresa: await context.act('baixarEmpresa', pedido, (act) => baixarEmpresa(act, pedido)) };
  }

  @mutation(
    () => EmpresaPayload,
    ALTERAR_EMPRESAS,
    'Autoriza a emitir NFS-e. O cadastro precisa de endereço e de serviços.',
  )
  async autorizarNfse(@Ctx() context: Context, @inputArg(() => AutorizarNfseInput) pedido: AutorizarNfseInput) {
    return { empresa: await context.act('autorizarNfse', pedido, (act) => autorizarNfse(act, pedido)) };
  }

  @mutation(() => EmpresaPayload, ALTERAR_EMPRESAS, 'Retira a autorização para emitir NFS-e, por qualquer canal.')
  async desautorizarNfse(@Ctx() context: Context, @inputArg(() => MudarEmpresaInput) pedido: MudarEmpresaInput) {
    return { empresa: await context.act('desautorizarNfse', pedido, (act) => desautorizarNfse(act, pedido)) };
  }
}
