import { Ctx, ID, Resolver, Root } from 'type-graphql';
import type { Data } from '../../kernel/index.js';
import {
  DataScalar,
  DecimalScalar,
  field,
  input,
  inputArg,
  mutation,
  optional,
  resolved,
  type Context,
} from '../../platform/index.js';
import { Contribuinte, contribuintePorId } from '../contribuintes/index.js';
import { ALTERAR_EMPRESAS, Empresa, empresaPorId } from './empresa.entity.js';
import { DaEmpresa, EmpresaPayload } from './entradas.js';
import { Socio } from './socio.entity.js';
import { definirSocios } from './socios.js';

@input('Um sócio.')
class SocioInput {
  @field(() => ID, 'A pessoa.')
  contribuinteId!: string;

  @field(() => DecimalScalar, 'Quantos por cento do capital.')
  participacao!: string;

  @optional(() => Boolean, 'Se administra a empresa.')
  administrador?: boolean | null;
}

@input('Os sócios de uma empresa, de uma data em diante.')
class DefinirSociosInput extends DaEmpresa {
  @field(() => DataScalar, 'O primeiro dia. O da última mudança corrige-a.')
  desde!: Data;

  @field(() => [SocioInput], 'Todos eles. Quem não vier sai na véspera.')
  socios!: SocioInput[];

  @optional(() => String, 'A alteração contratual, para o histórico.')
  motivo?: string | null;
}

@Resolver(() => Socio)
export class SociosResolver {
  @resolved(() => Contribuinte, 'Quem é.')
  contribuinte(@Root() { contribuinteId }: Socio, @Ctx() context: Context) {
    return context.load(contribuintePorId, contribuinteId);
  }

  @resolved(() => Empresa, 'De que empresa.')
  empresa(@Root() { empresaId }: Socio, @Ctx() context: Context) {
    return context.load(empresaPorId, empresaId);
  }

  @mutation(() => EmpresaPayload, ALTERAR_EMPRESAS, 'Muda os sócios, guardando os anteriores com as suas datas.')
  async definirSocios(@Ctx() context: Context, @inputArg(() => DefinirSociosInput) pedido: DefinirSociosInput) {
    return { empresa: await context.act('definirSocios', pedido, (act) => definirSocios(act, pedido)) };
  }
}
