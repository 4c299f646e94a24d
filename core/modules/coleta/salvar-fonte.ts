import { distintos, encontrado, entradaInvalida, lerTexto } from '../../kernel/index.js';
import {
  changed,
  created,
  insertRows,
  newId,
  readEmail,
  recordChanges,
  sql,
  updateRows,
  wake,
  type Act,
} from '../../platform/index.js';
import { coletarRetornos } from './coletar.js';
import type { FonteDeRetornos } from './fonte.js';
import { guardarCredencial, type Credencial } from './sftp.js';

const MINUTOS_EM_UM_DIA = 24 * 60;
const MAXIMO_DE_AVISADOS = 10;
const SEM_SERVIDOR = { servidor: null, porta: null, usuario: null, chaveDoServidor: null, credencial: null };

type Opcionais =
  'id' | 'servidor' | 'porta' | 'usuario' | 'chaveDoServidor' | 'intervaloEmMinutos' | 'avisar' | 'ativa';
export type DadosDaFonte = Pick<FonteDeRetornos, 'nome' | 'tipo' | 'pasta'> &
  Credencial & { [Campo in Opcionais]?: FonteDeRetornos[Campo] | null };

function conferir(
  campo: string,
  rotulo: string,
  valor: string | null | undefined,
  forma: RegExp,
  dica: string,
): string {
  const texto = lerTexto(campo, rotulo, valor, 200);
  if (forma.test(texto)) return texto;
  throw entradaInvalida(campo, `${rotulo}: "${texto}" não serve. Use ${dica}.`);
}

function entre(campo: string, rotulo: string, valor: number, maximo: number): number {
  if (valor >= 1 && valor <= maximo) return valor;
  throw entradaInvalida(campo, `${rotulo}: use um número de 1 a ${maximo}.`);
}

export const lerServidor = ({ servidor, porta }: Pick<DadosDaFonte, 'servidor' | 'porta'>) => ({
  servidor: conferir('servidor', 'Servidor', servidor, /^[\w.:-]+$/, 'só o nome ou o IP, sem "sftp://"'),
  porta: entre('porta', 'Porta', porta ?? 22, 65_535),
});

function lerSftp(act: Act, dados: DadosDaFonte, atual?: FonteDeRetornos) {
  const dica = 'a impressão digital como o OpenSSH a mostra, começando por SHA256:';
  const destino = {
    ...lerServidor(dados),
    usuario: lerTexto('usuario', 'Usuário', dados.usuario, 100),
    chaveDoServidor: conferir(
      'chaveDoServidor',
      'Chave do servidor',
      dados.chaveDoServidor,
      /^SHA256:[\w+/]{43}$/,
      dica,
    ),
  };
  if (dados.senha || dados.chavePrivada) return { ...destino, credencial: guardarCredencial(act, dados) };
  // Or whoever may edit a source could have its password sent to a server of their own.
  if (atual?.servidor !== destino.servidor || atual.chaveDoServidor !== destino.chaveDoServidor)
    throw entradaInvalida('senha', 'Informe a senha ou a chave privada: a guardada só vale para o mesmo servidor.');
  return { ...destino, credencial: atual.credencial };
}

function lerCampos(act: Act, dados: DadosDaFonte, atual?: FonteDeRetornos) {
  const avisar = distintos((dados.avisar ?? []).map((email) => readEmail('avisar', email)));
  if (avisar.length > MAXIMO_DE_AVISADOS) throw entradaInvalida('avisar', `Informe até ${MAXIMO_DE_AVISADOS} e-mails.`);
  const sftp = dados.tipo === 'sftp';
  return {
    nome: lerTexto('nome', 'Nome', dados.nome, 80),
    tipo: dados.tipo,
    pasta: sftp
      ? lerTexto('pasta', 'Pasta', dados.pasta, 200)
      : conferir('pasta', 'Pasta', dados.pasta, /^[\w-]{1,60}$/, 'só letras sem acento, algarismos e hífens'),
    ...(sftp ? lerSftp(act, dados, atual) : SEM_SERVIDOR),
    intervaloEmMinutos: entre('intervaloEmMinutos', 'Intervalo', dados.intervaloEmMinutos ?? 15, MINUTOS_EM_UM_DIA),
    avisar,
    ativa: dados.ativa ?? true,
  };
}

async function travarFonte(act: Act, id: string): Promise<FonteDeRetornos> {
  const achada = await act.first<FonteDeRetornos>(
    sql`select * from fonte_de_retornos where id = ${id} for no key update`,
  );
  return encontrado(achada, 'a fonte', 'id');
}

/** It is visited at once, which tries what was typed. */
export async function salvarFonte(act: Act, dados: DadosDaFonte): Promise<string> {
  const atual = dados.id ? await travarFonte(act, dados.id) : undefined;
  const id = atual?.id ?? newId();
  const { credencial, ...campos } = lerCampos(act, dados, atual);
  const linha = { id, ...campos, credencial, erro: null, falhas: 0, visitadaEm: null };
  await (atual ? updateRows : insertRows)(act, 'fonte_de_retornos', [linha]);
  const mostrados = { ...campos, ...(atual && credencial !== atual.credencial && { credencialTrocada: true }) };
  const registro = atual
    ? changed('fonte_de_retornos', id, atual, mostrados)
    : created('fonte_de_retornos', { id, ...campos });
  await recordChanges(act, registro ? [registro] : []);
  await wake(act, coletarRetornos, id);
  return id;
}

export async function visitarFonte(act: Act, id: string): Promise<void> {
  await wake(act, coletarRetornos, (await travarFonte(act, id)).id);
}
