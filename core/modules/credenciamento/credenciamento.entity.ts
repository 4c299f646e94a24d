import { Entity, Property } from '@mikro-orm/postgresql';
import type { Data } from '../../kernel/index.js';
import type { Regime } from '../../legislacao/index.js';
import {
  DataScalar,
  enumOf,
  field,
  INHERITED,
  InstanteScalar,
  optional,
  output,
  Registro,
} from '../../platform/index.js';
import { EnderecoFiscal, RegimeEnum, ServicoDaEmpresa, TipoDeEmpresaEnum, type Empresa } from '../empresas/index.js';
import { QualidadeEnum, type Qualidade } from '../representacao/index.js';

export const DECIDIR_CREDENCIAMENTOS = 'credenciamentos.decidir';

export const SITUACOES = {
  pendente: 'Em análise.',
  aprovado: 'Aprovado.',
  recusado: 'Recusado.',
  retirado: 'Retirado por quem pediu.',
};
export const SituacaoEnum = enumOf('SituacaoDoCredenciamento', 'Em que ponto está um pedido.', SITUACOES);

@output('O que um pedido diz de um estabelecimento. Ninguém o conferiu.', INHERITED)
export class DadosDeclarados {
  @field(() => TipoDeEmpresaEnum, 'A inscrição que se pede.')
  tipo!: Empresa['tipo'];

  @optional(() => String, 'O nome pelo qual é conhecido.')
  nomeFantasia!: string | null;

  @field(() => DataScalar, 'O início das atividades.')
  abertura!: Data;

  @optional(() => EnderecoFiscal, 'O endereço.')
  endereco!: EnderecoFiscal | null;

  @optional(() => String, 'O e-mail.')
  email!: string | null;

  @optional(() => String, 'O telefone, só com dígitos.')
  telefone!: string | null;

  cnaes!: string[];

  @field(() => [ServicoDaEmpresa], 'Os serviços a incluir no cadastro.')
  servicos!: ServicoDaEmpresa[];

  @optional(() => RegimeEnum, 'O regime em que diz estar.')
  regime!: Regime | null;
}

@Entity()
@output('Um pedido, feito no portal, de inscrição ou de autorização para emitir NFS-e.', DECIDIR_CREDENCIAMENTOS)
export class Credenciamento extends Registro {
  @Property({ type: 'uuid' })
  contaId!: string;

  @Property({ type: 'text' })
  @field(() => String, 'O CPF ou CNPJ, sem máscara.')
  cpfCnpj!: string;

  @Property({ type: 'text' })
  @field(() => String, 'O nome ou a razão social, como veio no pedido.')
  nome!: string;

  @Property({ type: 'text', nullable: true })
  @optional(() => QualidadeEnum, 'A que título a aprovação liga a conta ao número. Nula se a conta já agia por ele.')
  qualidade!: Qualidade | null;

  @Property({ type: 'json' })
  @field(() => DadosDeclarados, 'O que se declarou.')
  dados!: DadosDeclarados;

  @Property({ type: 'boolean' })
  @field(() => Boolean, 'Se pede para emitir NFS-e.')
  emitirNfse!: boolean;

  @Property({ type: 'text', nullable: true })
  @optional(() => String, 'O que disse quem pediu.')
  observacao!: string | null;

  @Property({ type: 'uuid', nullable: true })
  arquivoId!: string | null;

  @Property({ type: 'uuid', nullable: true })
  empresaId!: string | null;

  @Property({ type: 'text' })
  @field(() => SituacaoEnum, 'Em que ponto está.')
  situacao!: keyof typeof SITUACOES;

  @Property({ type: 'text', nullable: true })
  @optional(() => String, 'Por que foi recusado. Quem pediu a lê.')
  resposta!: string | null;

  @Property({ type: 'datetime' })
  @field(() => InstanteScalar, 'Quando foi feito.')
  criadoEm!: Date;

  @Property({ type: 'datetime', nullable: true })
  @optional(() => InstanteScalar, 'Quando foi decidido ou retirado.')
  decididoEm!: Date | null;
}
