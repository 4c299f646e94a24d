import { lerCodigoDePagamento } from '../../formats/boleto/index.js';
import { entradaInvalida, exigirSomenteUm, lerTexto, Recusa, semMascara } from '../../kernel/index.js';
import { limitRate, read, sql, writeLooks, type Session, type Sql } from '../../platform/index.js';
import { lerDocumento } from '../contribuintes/index.js';
import { temOCodigo } from '../guias/index.js';
import { CONSULTAS_POR_IP, ERROS_POR_DOCUMENTO, ERROS_POR_INSCRICAO, ERROS_POR_IP, limitarErros } from './limites.js';

export interface DadosDoImovel {
  inscricao: string;
  cpfCnpj?: string | null;
  linhaDigitavel?: string | null;
}

/** The second identifier, and the condition that it puts on a property `i`. */
interface Prova {
  readonly valor: string;
  readonly confere: Sql;
}

const TITULARES = sql`
  select p.* from titularidade t join contribuinte c on c.id = t.contribuinte_id join contribuinte p on p.id = c.principal_id
  where t.imovel_id = i.id and t.fim is null`;

function porDocumento(texto: string): Prova {
  const valor = lerDocumento(texto);
  return { valor, confere: sql`exists (${TITULARES} and p.cpf_cnpj = ${valor})` };
}

function lerLinha(texto: string): string {
  try {
    return lerCodigoDePagamento(texto).codigoBarras;
  } catch (erro) {
    throw erro instanceof Recusa ? entradaInvalida('linhaDigitavel', erro.message) : erro;
  }
}

/** A guia in the name of a former owner proves nothing: they have kept their old carnês. */
function porGuia(texto: string): Prova {
  const valor = lerLinha(texto);
  const confere = sql`exists (
    select from cobranca c join guia g on g.id = c.guia_id left join contribuinte d on d.id = g.contribuinte_id
    where ${temOCodigo(valor)} and g.origem_id = i.id
      and (exists (${TITULARES} and p.id = d.principal_id) or (d.id is null and not exists (${TITULARES}))))`;
  return { valor, confere };
}

/** One statement and one answer for an unknown inscrição and for a wrong pair, so that neither tells which it was. */
async function procurar(session: Session, inscricao: string, { confere }: Prova): Promise<string> {
  const achados = await read(session, (tx) =>
    tx.query<{ id: string; inscricao: string }>(
      sql`select id, inscricao from imovel i where inscricao_sem_mascara = ${semMascara(inscricao)} and ${confere}`,
    ),
  );
  const imovel = achados.length === 1 ? achados[0] : achados.find((achado) => achado.inscricao === inscricao);
  if (imovel) return imovel.id;
  if (achados.length > 0)
    throw entradaInvalida(
      'inscricao',
      'Há mais de um imóvel com estes números. Digite a inscrição com os pontos, como no carnê.',
    );
  throw new Recusa('NAO_ENCONTRADO', 'Não encontramos um imóvel com estes dados. Confira-os no carnê e tente de novo.');
}

/** Gives the id of the property to someone who knows its inscrição and one thing more. */
export async function identificarImovel(
  session: Session,
  ip: string | undefined,
  dados: DadosDoImovel,
): Promise<string> {
  const { cpfCnpj, linhaDigitavel } = dados;
  exigirSomenteUm({ cpfCnpj, linhaDigitavel });
  const inscricao = lerTexto('inscricao', 'Inscrição', dados.inscricao);
  const prova = typeof cpfCnpj === 'string' ? porDocumento(cpfCnpj) : porGuia(linhaDigitavel ?? '');
  await limitRate(session, CONSULTAS_POR_IP, ip);
  const contagens = [
    [ERROS_POR_IP, ip],
    [ERROS_POR_INSCRICAO, semMascara(inscricao)],
    [ERROS_POR_DOCUMENTO, prova.valor],
  ] as const;
  const imovelId = await limitarErros(session, contagens, () => procurar(session, inscricao, prova));
  await writeLooks(session, ip, [{ assuntoId: imovelId, dados: ['debitos'] }]);
  return imovelId;
}
