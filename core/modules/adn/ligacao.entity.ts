import { Entity, Property } from '@mikro-orm/postgresql';
import type { Ambiente } from '../../formats/nfse-nacional/index.js';
import type { Mes } from '../../kernel/index.js';
import { enumOf, field, MesScalar, optional, output, Registro, sql, type Tx } from '../../platform/index.js';

export const GERIR_ADN = 'adn.gerir';
export const CONFIGURAR_ADN = 'adn.configurar';

export const AMBIENTES = { producao: 'Produção.', homologacao: 'Produção restrita, para testes.' };
export const AmbienteEnum = enumOf<Ambiente>('AmbienteDoAdn', 'Se os documentos valem.', AMBIENTES);

@Entity({ tableName: 'ligacao_com_o_adn' })
@output('A ligação do município com o Ambiente de Dados Nacional da NFS-e.', GERIR_ADN)
export class LigacaoComOAdn extends Registro {
  @Property({ type: 'boolean' })
  @field(() => Boolean, 'Se está em uso. Desligada, a fila só cresce.')
  ativa!: boolean;

  @Property({ type: 'text' })
  @field(() => AmbienteEnum, 'O ambiente a que os endereços levam.')
  ambiente!: Ambiente;

  @Property({ type: 'text', nullable: true })
  @optional(() => String, 'Para onde vão as notas e os eventos, sem o `/DFe`.')
  enderecoDaRecepcao!: string | null;

  @Property({ type: 'text', nullable: true })
  @optional(() => String, 'De onde vêm os documentos emitidos fora, sem o `/DFe`.')
  enderecoDaDistribuicao!: string | null;

  @Property({ type: 'text', nullable: true })
  @optional(() => String, 'Para onde vai o cadastro, sem o `/CNC`.')
  enderecoDoCnc!: string | null;

  @Property({ type: 'text', nullable: true })
  @optional(() => String, 'Os certificados, em PEM, em que se confia no lugar dos do sistema.')
  autoridade!: string | null;

  @Property({ type: 'text', nullable: true })
  @optional(() => String, 'O CPF do agente tributário que responde pelas decisões da prefeitura.')
  cpfDoAgente!: string | null;

  @Property({ type: 'text' })
  @field(() => MesScalar, 'A primeira competência cujas notas são enviadas.')
  compartilharDesde!: Mes;

  @Property({ type: 'text' })
  @field(() => MesScalar, 'A primeira competência cujas notas de fora entram nos livros.')
  escriturarDesde!: Mes;
}

export const ligacaoDe = (tx: Tx): Promise<LigacaoComOAdn | undefined> =>
  tx.first(sql`select * from ligacao_com_o_adn`);

/** An answer that arrives after the environment was changed says nothing of the new one. */
export const noMesmoAmbiente = async (tx: Tx, { ambiente }: LigacaoComOAdn): Promise<boolean> =>
  (await tx.query(sql`select from ligacao_com_o_adn where ambiente = ${ambiente} for share`)).length > 0;
