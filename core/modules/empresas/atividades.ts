import { formatCnae, getCnae } from '@brazilian-utils/brazilian-utils';
import { distintos, entradaInvalida, indexar } from '../../kernel/index.js';
import { itemDeServico } from '../../legislacao/index.js';
import { field, INHERITED, output } from '../../platform/index.js';
import type { ServicoDaEmpresa } from './empresa.entity.js';

/** The principal and the 99 secondary ones that a CNPJ may have. */
const MAXIMO_DE_CNAES = 100;

@output('Uma subclasse da CNAE 2.3, do IBGE.', INHERITED)
export class Cnae {
  @field(() => String, 'Os sete dígitos.')
  codigo!: string;

  @field(() => String, 'O código como se escreve: `6201-5/01`.')
  comMascara!: string;

  @field(() => String, 'A atividade.')
  descricao!: string;
}

/** With any mask, or without the zero that a spreadsheet drops. */
export function descreverCnae(texto: string): Cnae | undefined {
  const digitos = texto.replace(/[\s./-]/g, '');
  const cnae =
    /^\d{6,7}$/.test(digitos) && (digitos.length === 7 || digitos === texto) && getCnae(digitos.padStart(7, '0'));
  return cnae ? { codigo: cnae.code, comMascara: formatCnae(cnae.code), descricao: cnae.description } : undefined;
}

export function lerCnaes(textos: readonly string[]): string[] {
  if (textos.length > MAXIMO_DE_CNAES) throw entradaInvalida('cnaes', `Informe até ${MAXIMO_DE_CNAES} CNAEs.`);
  return distintos(
    textos.map((texto) => {
      const cnae = descreverCnae(texto);
      if (cnae) return cnae.codigo;
      const mensagem = `"${texto.slice(0, 20)}" não é uma subclasse da CNAE. Use os sete dígitos, como em 6201-5/01.`;
      throw entradaInvalida('cnaes', mensagem);
    }),
  );
}

export function lerItem(campo: string, texto: string) {
  const servico = itemDeServico(texto);
  if (servico) return servico;
  const mensagem = `"${texto.slice(0, 20)}" não é um subitem da LC 116/2003. Use dois dígitos depois do ponto, como em 07.02 ou 07.10.`;
  throw entradaInvalida(campo, mensagem);
}

function lerServico(servico: ServicoDaEmpresa): ServicoDaEmpresa {
  const { item, desdobros } = lerItem('servicos', servico.item);
  const codigoNacional = servico.codigoNacional?.replace(/[\s.]/g, '');
  if (!codigoNacional) return { item, codigoNacional: null };
  if (desdobros.some(({ codigo }) => codigo === codigoNacional)) return { item, codigoNacional };
  const aceitos = desdobros.map(({ codigo }) => codigo).join(', ');
  throw entradaInvalida('servicos', `"${codigoNacional.slice(0, 20)}" não é um desdobro de ${item}. Use ${aceitos}.`);
}

/** Each subitem once, as it was last given. */
export const lerServicos = (servicos: readonly ServicoDaEmpresa[]): ServicoDaEmpresa[] => [
  ...indexar(servicos.map(lerServico), ({ item }) => item).values(),
];
