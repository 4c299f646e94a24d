import { PedidoRecusado, recusar, type Declaracao, type Identificacao } from '../../formats/abrasf/index.js';
import { formatarCpfCnpj, lerCpfCnpj } from '../../kernel/index.js';
import { sql, type Tx } from '../../platform/index.js';
import {
  empresaIdentificada,
  empresasPorDocumento,
  semMascaraNemZeros,
  type EmpresaIdentificada,
} from '../empresas/index.js';

export type Prestador = EmpresaIdentificada & { readonly cpfCnpj: string };

const ehAInscricao = ({ inscricao }: EmpresaIdentificada, informada: string | null | undefined) =>
  !informada || semMascaraNemZeros(informada) === semMascaraNemZeros(inscricao);

async function porInscricao(tx: Tx, inscricao: string): Promise<EmpresaIdentificada | undefined> {
  const achada = await tx.first<{ id: string }>(
    sql`select id from empresa where chave = ${semMascaraNemZeros(inscricao)}`,
  );
  return achada && empresaIdentificada(tx, achada.id);
}

/** The CPF or CNPJ of whoever is named, by it or by an inscrição alone. They need not be in the register. */
export async function documentoDe(tx: Tx, { cpfCnpj, inscricaoMunicipal }: Identificacao): Promise<string> {
  if (cpfCnpj) {
    if (lerCpfCnpj(cpfCnpj)) return cpfCnpj;
    throw recusar('E258', `"${cpfCnpj.slice(0, 20)}" não é um CPF nem um CNPJ. Confira os dígitos.`);
  }
  if (!inscricaoMunicipal) throw recusar('E260', 'Falta o CPF ou o CNPJ do prestador.');
  const documento = (await porInscricao(tx, inscricaoMunicipal))?.cpfCnpj;
  if (documento) return documento;
  throw recusar('E43', `A inscrição ${inscricaoMunicipal.slice(0, 20)} não está no cadastro do município.`);
}

export async function acharPrestador(
  tx: Tx,
  cpfCnpj: string,
  { inscricaoMunicipal }: Identificacao,
): Promise<Prestador> {
  const dele = (await empresasPorDocumento(tx, [cpfCnpj])).get(cpfCnpj) ?? [];
  const empresa = dele.find((uma) => ehAInscricao(uma, inscricaoMunicipal));
  if (empresa) return { ...empresa, cpfCnpj };
  const quem = formatarCpfCnpj(cpfCnpj);
  throw dele[0]
    ? recusar('E345', `A inscrição municipal informada não é de ${quem}. A dele é ${dele[0].inscricao}.`)
    : recusar('E259', `${quem} não tem inscrição no município. Peça-a à prefeitura.`);
}

/** Whoever may act for one provider may not slip in another's RPS. */
export function exigirDoPrestador(
  empresa: EmpresaIdentificada,
  partes: readonly (Pick<Declaracao, 'prestador'> & Partial<Declaracao>)[],
): void {
  const erros = partes.flatMap(({ prestador: { cpfCnpj, inscricaoMunicipal }, dps }) => {
    const erro = (codigo: string, mensagem: string) => ({ codigo, mensagem, rps: dps?.rps });
    if (!cpfCnpj && !inscricaoMunicipal) return erro('E260', 'Falta o CPF ou o CNPJ do prestador.');
    if (cpfCnpj && cpfCnpj !== empresa.cpfCnpj) return erro('E348', `O prestador informado não é ${empresa.nome}.`);
    return ehAInscricao(empresa, inscricaoMunicipal)
      ? []
      : erro('E70', `A inscrição municipal informada não é a ${empresa.inscricao}.`);
  });
  if (erros.length > 0) throw new PedidoRecusado(erros);
}
