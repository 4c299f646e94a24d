import { Ctx, ID, Resolver } from 'type-graphql';
import type { Centavos, Data, Mes } from '../../kernel/index.js';
import type { TipoDeBeneficioDoIss } from '../../legislacao/index.js';
import {
  DataScalar,
  DecimalScalar,
  DinheiroScalar,
  field,
  input,
  inputArg,
  MesScalar,
  mutation,
  optional,
  type Context,
} from '../../platform/index.js';
import { TipoDeBeneficioFiscalEnum } from './beneficio-fiscal.entity.js';
import { concederBeneficio, encerrarBeneficio } from './beneficios.js';
import { declararFaturamento } from './declarar-faturamento.js';
import { ENQUADRAR_EMPRESAS } from './empresa.entity.js';
import { enquadrar, excluirEnquadramento } from './enquadrar.js';
import { DaEmpresa, EmpresaPayload, RegimeInput } from './entradas.js';

@input('O regime de uma empresa, de uma data em diante.')
class EnquadrarEmpresaInput extends RegimeInput {
  @field(() => ID, 'A inscrição.')
  empresaId!: string;

  @field(() => DataScalar, 'O primeiro dia. Se outro regime começa nele, é trocado por este.')
  inicio!: Data;

  @optional(() => String, 'A justificativa, para o histórico.')
  motivo?: string | null;
}

@input('Um regime lançado por engano.')
class ExcluirEnquadramentoInput {
  @field(() => ID, 'O enquadramento.')
  id!: string;

  @field(() => String, 'A justificativa, para o histórico.')
  motivo!: string;
}

@input('Um benefício que a prefeitura reconhece.')
class ConcederBeneficioFiscalInput extends DaEmpresa {
  @field(() => TipoDeBeneficioFiscalEnum, 'A espécie.')
  tipo!: TipoDeBeneficioDoIss;

  @optional(() => String, 'O subitem a que se aplica. Todos, se omitido.')
  item?: string | null;

  @optional(() => DecimalScalar, 'Numa redução, de quantos por cento ela é.')
  percentual?: string | null;

  @field(() => DataScalar, 'O primeiro dia.')
  inicio!: Data;

  @optional(() => DataScalar, 'O último dia.')
  fim?: Data | null;

  @field(() => String, 'A norma ou a decisão que o concede.')
  fundamento!: string;

  @optional(() => String, 'O número do processo. Uma suspensão deve tê-lo.')
  processo?: string | null;
}

@input('O benefício a encerrar.')
class EncerrarBeneficioFiscalInput {
  @field(() => ID, 'O benefício.')
  id!: string;

  @field(() => DataScalar, 'O último dia. A véspera do primeiro anula-o.')
  fim!: Data;

  @field(() => String, 'A justificativa, para o histórico.')
  motivo!: string;
}

@input('Um mês, como foi declarado no PGDAS-D.')
class FaturamentoInput {
  @field(() => MesScalar, 'O mês.')
  mes!: Mes;

  @field(() => DinheiroScalar, 'A receita bruta, de serviços e de mercadorias.')
  receita!: Centavos;

  @optional(() => DinheiroScalar, 'A folha de salários. Se omitida, a já declarada, ou zero.')
  folha?: Centavos | null;
}

@input('O faturamento de uma empresa do Simples.')
class DeclararFaturamentoInput extends DaEmpresa {
  @field(() => [FaturamentoInput], 'Os meses a incluir ou a corrigir.')
  meses!: FaturamentoInput[];
}

const SEM_RECALCULO = 'As notas já emitidas não são recalculadas.';

@Resolver()
export class TributacaoDaEmpresaResolver {
  @mutation(() => EmpresaPayload, ENQUADRAR_EMPRESAS, `Define o regime, e se a empresa retém ISS. ${SEM_RECALCULO}`)
  async enquadrarEmpresa(
    @Ctx() context: Context,
    @inputArg(() => EnquadrarEmpresaInput) pedido: EnquadrarEmpresaInput,
  ) {
    return { empresa: await context.act('enquadrarEmpresa', pedido, (act) => enquadrar(act, pedido)) };
  }

  @mutation(() => EmpresaPayload, ENQUADRAR_EMPRESAS, `Exclui um regime, e o anterior segue valendo. ${SEM_RECALCULO}`)
  async excluirEnquadramento(
    @Ctx() context: Context,
    @inputArg(() => ExcluirEnquadramentoInput) pedido: ExcluirEnquadramentoInput,
  ) {
    return { empresa: await context.act('excluirEnquadramento', pedido, (act) => excluirEnquadramento(act, pedido)) };
  }

  @mutation(() => EmpresaPayload, ENQUADRAR_EMPRESAS, `Concede um benefício. ${SEM_RECALCULO}`)
  async concederBeneficioFiscal(
    @Ctx() context: Context,
    @inputArg(() => ConcederBeneficioFiscalInput) pedido: ConcederBeneficioFiscalInput,
  ) {
    return { empresa: await context.act('concederBeneficioFiscal', pedido, (act) => concederBeneficio(act, pedido)) };
  }

  @mutation(() => EmpresaPayload, ENQUADRAR_EMPRESAS, `Encerra um benefício. ${SEM_RECALCULO}`)
  async encerrarBeneficioFiscal(
    @Ctx() context: Context,
    @inputArg(() => EncerrarBeneficioFiscalInput) pedido: EncerrarBeneficioFiscalInput,
  ) {
    return { empresa: await context.act('encerrarBeneficioFiscal', pedido, (act) => encerrarBeneficio(act, pedido)) };
  }

  @mutation(
    () => EmpresaPayload,
    ENQUADRAR_EMPRESAS,
    `Declara a receita e a folha que dão a alíquota do Simples. ${SEM_RECALCULO}`,
  )
  async declararFaturamento(
    @Ctx() context: Context,
    @inputArg(() => DeclararFaturamentoInput) pedido: DeclararFaturamentoInput,
  ) {
    return { empresa: await context.act('declararFaturamento', pedido, (act) => declararFaturamento(act, pedido)) };
  }
}
