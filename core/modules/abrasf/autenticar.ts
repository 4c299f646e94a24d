import { PedidoRecusado, recusar, type Assinado, type Identificacao, type Versao } from '../../formats/abrasf/index.js';
import { formatarCpfCnpj, Recusa } from '../../kernel/index.js';
import { can, read, type Session, type SoapRequest } from '../../platform/index.js';
import { CONSULTAR_NOTAS, VER_NOTAS } from '../nfse/index.js';
import { acharPrestador, documentoDe, type Prestador } from './prestador.js';
import { exigirSignatario } from './signatario.js';

export interface Atendimento extends SoapRequest {
  readonly versao: Versao;
  /** Says that the sender has proved who it is, so that no later refusal counts against its address. */
  readonly reconhecer: () => void;
}

/** What changes the books takes signatures, however the caller came in. The act is put on record in the signers' name. */
export function autenticarEmissao(
  { visitor, reconhecer }: Atendimento,
  pedido: Assinado,
  identificacao: Identificacao,
): Promise<{ sessao: Session; empresa: Prestador }> {
  if (pedido.semAssinatura.length > 0) throw new PedidoRecusado(pedido.semAssinatura);
  return read(visitor, async (tx) => {
    const cpfCnpj = await documentoDe(tx, identificacao);
    const titulares = new Set<string>();
    for (const signatario of pedido.signatarios)
      titulares.add(formatarCpfCnpj(await exigirSignatario(tx, signatario, cpfCnpj)));
    reconhecer();
    const actor = {
      tipo: 'TOKEN',
      id: null,
      nome: `Certificado de ${[...titulares].join(' e ')}`,
      permissoes: [],
    } as const;
    return { sessao: { ...visitor, actor }, empresa: await acharPrestador(tx, cpfCnpj, identificacao) };
  });
}

async function portadorDe(atendimento: Atendimento): Promise<Session> {
  return atendimento.bearer().catch((erro: unknown) => {
    throw erro instanceof Recusa ? recusar('E179', erro.message) : erro;
  });
}

/** Any one proof will do: a signature on the query, the connection's certificate, or a token that may read every note. */
export async function autenticarConsulta(
  atendimento: Atendimento,
  pedido: Assinado & { consulente: Identificacao },
): Promise<{ sessao: Session; cpfCnpj: string }> {
  const { visitor, certificate, reconhecer } = atendimento;
  const provas = [...pedido.signatarios, ...(certificate ? [{ certificado: certificate, cadeia: [] }] : [])];
  // Clients that have a certificate may fill in `Authorization` for a proxy's sake.
  const sessao = provas.length > 0 ? visitor : await portadorDe(atendimento);
  if (provas.length === 0 && !can(sessao.actor, VER_NOTAS))
    throw sessao.actor.tipo === 'ANONIMO'
      ? recusar(
          'E182',
          'A consulta veio sem prova de quem a faz. Conecte-se com o certificado digital, ou assine a consulta.',
        )
      : recusar('E157', `O token não tem a permissão "${VER_NOTAS}".`);

  return read(sessao, async (tx) => {
    const cpfCnpj = await documentoDe(tx, pedido.consulente);
    // All are awaited, so that none is still querying when the transaction ends.
    const respostas = await Promise.allSettled(
      provas.map((prova) => exigirSignatario(tx, prova, cpfCnpj, CONSULTAR_NOTAS)),
    );
    const [primeira] = respostas;
    if (primeira?.status === 'rejected' && respostas.every(({ status }) => status === 'rejected'))
      throw primeira.reason;
    reconhecer();
    return { sessao, cpfCnpj };
  });
}
