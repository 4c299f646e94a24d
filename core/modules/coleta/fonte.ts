import { ID, Int } from 'type-graphql';
import { enumOf, field, InstanteScalar, optional, output, rowBy } from '../../platform/index.js';
import { processarRetorno } from '../arrecadacao/index.js';

export const ALTERAR_FONTES = 'fontes.alterar';
export const VER_FONTES = processarRetorno.permissao;

export const TIPOS = {
  pasta: 'Uma pasta do servidor do Erário.',
  sftp: 'Uma pasta de um servidor SFTP, do banco ou da sua VAN.',
};
export const TipoDeFonteEnum = enumOf('TipoDeFonte', 'Onde os retornos são buscados.', TIPOS);

@output('Um lugar onde o Erário busca sozinho os retornos dos bancos. Ele só lê: nunca move nem apaga.', VER_FONTES)
export class FonteDeRetornos {
  @field(() => ID, 'O identificador.')
  id!: string;

  @field(() => String, 'Como a tesouraria a chama.')
  nome!: string;

  @field(() => TipoDeFonteEnum, 'Onde fica.')
  tipo!: keyof typeof TIPOS;

  @field(() => String, 'A pasta: no SFTP, o seu caminho; senão, o seu nome, dentro da pasta de entrada do município.')
  pasta!: string;

  @optional(() => String, 'O nome ou o IP do servidor SFTP.')
  servidor!: string | null;

  @optional(() => Int, 'A sua porta.')
  porta!: number | null;

  @optional(() => String, 'O usuário nele.')
  usuario!: string | null;

  @optional(() => String, 'A impressão digital da sua chave. Com outra, a conexão é recusada.')
  chaveDoServidor!: string | null;

  @field(() => Int, 'De quanto em quanto tempo é visitada.')
  intervaloEmMinutos!: number;

  @field(() => [String], 'Os e-mails que são avisados de arquivo recusado, retorno que falta ou fonte fora do ar.')
  avisar!: string[];

  @field(() => Boolean, 'Se é visitada.')
  ativa!: boolean;

  @optional(() => InstanteScalar, 'A última visita.')
  visitadaEm!: Date | null;

  @optional(() => String, 'Por que a última visita falhou.')
  erro!: string | null;

  @field(() => Int, 'Quantas visitas seguidas falharam.')
  falhas!: number;

  /** A password or a private key, encrypted. */
  credencial!: string | null;
}

export const fontePorId = rowBy<FonteDeRetornos>('fonte_de_retornos');

@output('Um arquivo que foi visto em uma fonte.', VER_FONTES)
export class ArquivoColetado {
  @field(() => ID, 'O identificador.')
  id!: string;

  @field(() => String, 'O seu nome.')
  nome!: string;

  @field(() => InstanteScalar, 'Quando foi visto pela primeira vez com este tamanho e esta data.')
  vistoEm!: Date;

  tamanho!: bigint;
  modificadoEm!: Date;
  fonteId!: string;
  tarefaId!: string | null;
}
