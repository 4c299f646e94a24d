import { z } from 'zod';
import { compactar, escreverCnc } from '../../formats/nfse-nacional/index.js';
import { garantido, Recusa, tentar } from '../../kernel/index.js';
import { read, sql, write, type Tx } from '../../platform/index.js';
import { empresaIdentificada, enquadramentoEm, enquadramentosPorEmpresa } from '../empresas/index.js';
import { chamar, Mensagens, type Turno } from './conexao.js';
import type { EnvioAoAdn } from './envio.js';
import { anotarDesfechos, falhou, tentarEntrega, type Desfecho } from './fila.js';
import { rotinaDoAdn } from './servico.js';

const SEGUNDOS_ENTRE_REVISOES = 600;

/** A digest finds a change however it came: by a form, an import, a merge, or a regime whose first day has arrived. */
async function enfileirarMudancas({ session }: Turno): Promise<void> {
  await write(session, (tx) =>
    tx.query(sql`
      insert into envio_ao_adn (id, empresa_id, tipo, criado_em, resumo)
      select e.id, e.id, 'cadastro', ${tx.agora}, hoje.resumo from empresa e
      join contribuinte c on c.id = e.contribuinte_id join contribuinte p on p.id = c.principal_id
      cross join lateral (
        select md5(row(p.cpf_cnpj, e.inscricao, e.abertura, e.situacao, e.endereco, e.telefone, e.email, (
          select regime from enquadramento where empresa_id = e.id and inicio <= ${tx.hoje} order by inicio desc limit 1))::text) as resumo) hoje
      where e.tipo in ('empresa', 'autonomo') and e.situacao in ('ativa', 'suspensa', 'baixada') and p.cpf_cnpj is not null
        and not exists (select from envio_ao_adn where id = e.id and resumo = hoje.resumo)
      on conflict (tenant_id, id) do update set resumo = excluded.resumo, criado_em = excluded.criado_em,
        situacao = 'pendente', tentativas = 0, tentar_em = null, erros = '[]', entregue_em = null, protocolo = null`),
  );
}

async function proximo(tx: Tx, { remetente }: Turno) {
  const envio = await tx.first<EnvioAoAdn>(sql`
    select * from envio_ao_adn
    where situacao = 'pendente' and mes is null and (tentar_em is null or tentar_em <= ${tx.agora}) order by id limit 1`);
  if (!envio) return undefined;
  const empresa = garantido(await empresaIdentificada(tx, envio.id));
  const [enquadramentos = []] = await enquadramentosPorEmpresa(tx, [empresa.id]);
  const { cpfCnpj } = empresa;
  if (!cpfCnpj) return { envio, xml: new Recusa('ENTRADA_INVALIDA', 'A inscrição não tem CPF nem CNPJ.') };
  const contribuinte = {
    ...empresa,
    cpfCnpj,
    inscricaoMunicipal: empresa.inscricao,
    regime: enquadramentoEm(enquadramentos, tx.hoje)?.regime ?? 'normal',
    // Leave to issue here is another matter: most of those who use the national issuer never ask for it.
    habilitado: empresa.situacao === 'ativa',
  };
  return { envio, xml: tentar(() => escreverCnc(remetente, contribuinte, tx.agora)) };
}

const Resposta = z.object({
  statusprocessamento: z.enum(['PROCESSADO_COM_SUCESSO', 'PROCESSADO_COM_ERROS', 'FALHA_NO_PROCESSAMENTO']),
  chavemovimentacao: z.string().nullish(),
  erros: Mensagens,
});

async function entregar(turno: Turno, envio: EnvioAoAdn, xml: string): Promise<Desfecho[]> {
  const {
    statusprocessamento: status,
    chavemovimentacao,
    erros,
  } = await chamar(turno, '/CNC', Resposta, compactar(xml));
  if (status === 'PROCESSADO_COM_SUCESSO') return [{ envio, tipo: 'entregue', protocolo: chavemovimentacao ?? null }];
  return [{ envio, tipo: status === 'PROCESSADO_COM_ERROS' ? 'rejeitado' : 'sem_resposta', erros }];
}

/** The national register takes one taxpayer in each call. */
export const enviarCadastro = rotinaDoAdn(
  'cadastro',
  SEGUNDOS_ENTRE_REVISOES,
  async (turno) => {
    const daVez = await read(turno.session, (tx) => proximo(tx, turno));
    if (!daVez) return 'ociosa';
    const { envio, xml } = daVez;
    if (xml instanceof Recusa) {
      await anotarDesfechos(turno, [falhou(envio, 'rejeitado', xml.message)]);
      return 'sem_chamada';
    }
    await tentarEntrega(turno, [envio], () => entregar(turno, envio, xml));
    return 'respondida';
  },
  enfileirarMudancas,
);
