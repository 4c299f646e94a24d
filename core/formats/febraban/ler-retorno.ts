import { createHash } from 'node:crypto';
import { formatarReais, normalizar, Recusa, somar, type Centavos, type Data } from '../../kernel/index.js';
import { lerLinhas, linhaCortada, primeirasLinhas, recusarLinha, type LinhaDoArquivo } from '../largura-fixa/index.js';
import { defeitoDoCodigo } from './codigo-de-barras.js';
import { CABECALHO, ENVIADO_PELO_BANCO, FIM_DO_PAGAMENTO, LARGURA, PAGAMENTO, TRAILER } from './layout-do-retorno.js';

export interface PagamentoDoRetorno {
  readonly linha: number;
  /** The bank's number for this record, unique in its file. */
  readonly nsr: number;
  readonly codigoBarras: string;
  /** Before the fee. */
  readonly valor: Centavos;
  readonly tarifa: Centavos;
  readonly pagoEm: Data;
  readonly creditadoEm: Data | null;
  /** The bank's one-character code; `9` and `i` are Pix. */
  readonly canal: string;
  readonly agencia: string;
  readonly autenticacao: string;
}

export interface Retorno {
  readonly banco: string;
  readonly nomeDoBanco: string;
  readonly convenio: string;
  readonly data: Data;
  /** The bank's sequence number for this file. */
  readonly nsa: number;
  readonly total: Centavos;
  readonly tarifas: Centavos;
  /** SHA-256 of what the file says: the same however it was saved, and another if any payment differs. */
  readonly impressaoDigital: string;
  readonly pagamentos: readonly PagamentoDoRetorno[];
}

const REGISTROS_DE_DEBITO_AUTOMATICO = 'BCDEFHIJLTX';
const DEBITO_AUTOMATICO = 'este arquivo é de débito automático, e não um retorno de guias com código de barras.';

/** One A…Z group, checked as its lines arrive. */
class Grupo {
  private readonly cabecalho;
  private readonly pagamentos = new Map<number, PagamentoDoRetorno>();

  constructor(readonly abertura: LinhaDoArquivo) {
    this.cabecalho = CABECALHO.ler(abertura);
    const { sentido, servico, convenio } = this.cabecalho;
    if (sentido === '1') throw recusarLinha(abertura, 'este arquivo é uma remessa ao banco, e não um retorno.');
    if (sentido !== ENVIADO_PELO_BANCO) throw recusarLinha(abertura, `um retorno começa com A2, e não A${sentido}.`);
    if (normalizar(servico).includes('autom')) throw recusarLinha(abertura, DEBITO_AUTOMATICO);
    if (!convenio) throw recusarLinha(abertura, 'o cabeçalho não traz o convênio.');
  }

  receber(linha: LinhaDoArquivo): void {
    // Where the header kept its trailing blanks, a short line was cut, not trimmed.
    if (linha.texto.length < FIM_DO_PAGAMENTO && this.abertura.texto[LARGURA - 1] === ' ')
      throw linhaCortada(linha, LARGURA);
    const { nsr, codigoBarras, valor, tarifa, pagoEm, creditadoEm, canal, agencia, autenticacao } =
      PAGAMENTO.ler(linha);
    const defeito = defeitoDoCodigo(codigoBarras);
    if (defeito) throw recusarLinha(linha, `o código de barras ${codigoBarras} ${defeito}.`);
    const anterior = this.pagamentos.get(nsr);
    if (anterior) throw recusarLinha(linha, `o NSR ${nsr} já apareceu na linha ${anterior.linha}.`);
    this.pagamentos.set(nsr, {
      linha: linha.numero,
      nsr,
      codigoBarras,
      valor,
      tarifa: tarifa ?? 0n,
      pagoEm,
      creditadoEm,
      canal,
      agencia,
      autenticacao,
    });
  }

  fechar(linha: LinhaDoArquivo): Retorno {
    const declarado = TRAILER.ler(linha);
    const pagamentos = [...this.pagamentos.values()];
    const registros = pagamentos.length + 2;
    if (declarado.registros !== registros)
      throw recusarLinha(linha, `o registro Z declara ${declarado.registros} registros, mas há ${registros}.`);
    const total = somar(pagamentos, ({ valor }) => valor);
    if (declarado.total !== total) {
      const somas = `${formatarReais(declarado.total)}, mas os pagamentos somam ${formatarReais(total)}`;
      throw recusarLinha(linha, `o registro Z declara o total de ${somas}.`);
    }
    const { banco, nomeDoBanco, convenio, data, nsa } = this.cabecalho;
    const tarifas = somar(pagamentos, ({ tarifa }) => tarifa);
    const impressaoDigital = resumir([banco, convenio, data, nsa].join('\t'), pagamentos);
    return { banco, nomeDoBanco, convenio, data, nsa, total, tarifas, impressaoDigital, pagamentos };
  }
}

/** Stored with each file received: changing what goes in would make every file sent again look altered. */
function resumir(cabecalho: string, pagamentos: readonly PagamentoDoRetorno[]): string {
  const linhas = pagamentos
    .toSorted((a, b) => a.nsr - b.nsr)
    .map((p) =>
      [p.nsr, p.codigoBarras, p.valor, p.tarifa, p.pagoEm, p.creditadoEm, p.canal, p.agencia, p.autenticacao].join(
        '\t',
      ),
    );
  return createHash('sha256').update(`${cabecalho}\n`).update(linhas.join('\n')).digest('hex');
}

function foraDeLugar(linha: LinhaDoArquivo, grupo: Grupo | undefined): Recusa {
  const registro = linha.texto.charAt(0);
  if (!grupo) return recusarLinha(linha, 'falta o cabeçalho (registro A) que abre um retorno de 150 posições.');
  if (registro === 'A')
    return recusarLinha(linha, `começa outro retorno, mas falta o registro Z ao da linha ${grupo.abertura.numero}.`);
  if (REGISTROS_DE_DEBITO_AUTOMATICO.includes(registro))
    return recusarLinha(linha, `pelo registro ${registro}, ${DEBITO_AUTOMATICO}`);
  return recusarLinha(linha, `o tipo de registro ${JSON.stringify(registro)} é desconhecido. Só há A, G e Z.`);
}

function lerGrupos(linhas: readonly LinhaDoArquivo[]): Retorno[] {
  const ultima = linhas.at(-1);
  if (!ultima) throw new Recusa('ARQUIVO_INVALIDO', 'O arquivo está vazio.');
  const retornos: Retorno[] = [];
  let grupo: Grupo | undefined;
  for (const linha of linhas) {
    const registro = linha.texto[0];
    if (registro === 'A' && !grupo) grupo = new Grupo(linha);
    else if (registro === 'G' && grupo) grupo.receber(linha);
    else if (registro === 'Z' && grupo) {
      retornos.push(grupo.fechar(linha));
      grupo = undefined;
    } else throw foraDeLugar(linha, grupo);
  }
  if (grupo) throw recusarLinha(ultima, 'o arquivo está incompleto: termina sem o trailer (registro Z).');
  return retornos;
}

/** Reads FEBRABAN's 150-column return, one result per A…Z group. Any fault refuses the whole file. */
export function lerRetorno(bytes: Buffer): Retorno[] {
  try {
    return lerGrupos(lerLinhas(bytes, LARGURA));
  } catch (erro) {
    if (!(erro instanceof Recusa)) throw erro;
    throw new Recusa(erro.codigo, `${erro.message} Baixe o retorno do banco de novo e envie-o sem alterações.`);
  }
}

/** For a file that no other layout has claimed. An empty one, or one that lost its header, is left for `lerRetorno` to explain. */
export function exigirArquivoDeBanco(bytes: Buffer): Buffer {
  const linhas = primeirasLinhas(bytes, LARGURA);
  if (linhas.length === 0 || linhas.some((linha) => /^\s*(A\d|G.*\d{44}|Z\d{6})/.test(linha))) return bytes;
  const conhecidos = 'arrecadação ou débito automático (150 posições), CNAB 240 ou 400, e DAF607';
  throw new Recusa(
    'ARQUIVO_INVALIDO',
    `Este não é um arquivo de banco que o Erário leia. Os leiautes são: ${conhecidos}.`,
  );
}

/** Which returns a file claims to hold, however damaged the rest of it is. */
export function identificarRetornos(bytes: Buffer): Pick<Retorno, 'banco' | 'convenio' | 'nsa'>[] {
  const aberturas = lerLinhas(bytes, LARGURA).filter(({ texto }) => texto.startsWith(`A${ENVIADO_PELO_BANCO}`));
  return aberturas.flatMap((linha) => {
    try {
      return CABECALHO.ler(linha);
    } catch (erro) {
      if (erro instanceof Recusa) return [];
      throw erro;
    }
  });
}
