import { ID, Int } from 'type-graphql';
import type { Centavos, Data } from '../../kernel/index.js';
import type { AnexoDoSimples, Regime } from '../../legislacao/index.js';
import { DataScalar, DinheiroScalar, field, input, optional, payloadOf } from '../../platform/index.js';
import { Empresa, ServicoDaEmpresaInput } from './empresa.entity.js';
import { EnderecoFiscal } from './endereco-fiscal.js';
import { AnexoEnum, RegimeEnum } from './enquadramento.entity.js';

// What several mutations take and give.

export const EmpresaPayload = payloadOf('Empresa', 'empresa', () => Empresa);

@input('Um pedido sobre uma inscrição.')
export abstract class DaEmpresa {
  @field(() => ID, 'A inscrição.')
  empresaId!: string;
}

@input('O que se diz de um estabelecimento.')
export abstract class DadosDoEstabelecimento {
  @optional(() => String, 'O nome pelo qual é conhecido.')
  nomeFantasia?: string | null;

  @optional(() => DataScalar, 'O início das atividades. Numa inscrição nova, hoje, se omitido.')
  abertura?: Data | null;

  @optional(() => EnderecoFiscal, 'O endereço. Sem município, é deste; quem é de fora deve informá-lo.')
  endereco?: EnderecoFiscal | null;

  @optional(() => String, 'O e-mail que sai nas notas.')
  email?: string | null;

  @optional(() => String, 'O telefone, com DDD.')
  telefone?: string | null;

  @optional(() => [String], 'Todas as subclasses da CNAE, com ou sem máscara. A primeira é a principal.')
  cnaes?: string[] | null;

  @optional(() => [ServicoDaEmpresaInput], 'Todos os serviços que presta.')
  servicos?: ServicoDaEmpresaInput[] | null;
}

@input('Um regime. Os termos que são de outro são ignorados.')
export class RegimeInput {
  @field(() => RegimeEnum, 'O regime.')
  regime!: Regime;

  @optional(() => AnexoEnum, 'No Simples, o anexo. O III, se omitido.')
  anexo?: AnexoDoSimples | null;

  @optional(() => Boolean, 'No Simples, se paga o ISS ao município. Se omitido, decide a receita de doze meses.')
  acimaDoSublimite?: boolean | null;

  @optional(() => DinheiroScalar, 'Na estimativa, a receita de cada mês.')
  baseEstimada?: Centavos | null;

  @optional(() => String, 'No ISS fixo, a categoria na tabela do município.')
  categoria?: string | null;

  @optional(() => Int, 'No ISS fixo, quantos profissionais. Um, se omitido.')
  profissionais?: number | null;

  @optional(() => Boolean, 'Se deve reter o ISS dos serviços que toma. Não, se omitido.')
  substituto?: boolean | null;
}
