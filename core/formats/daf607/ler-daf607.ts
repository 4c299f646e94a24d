import { createHash } from 'node:crypto';
import { formatarReais, Recusa, somar, tentar, type Centavos, type Data, type Mes } from '../../kernel/index.js';
import { lerLinhas, primeirasLinhas, recusarLinha, type LinhaDoArquivo } from '../largura-fixa/index.js';
import { CABECALHO, DETALHE, LARGURA, MUNICIPAL, TRAILER } from './layout.js';

/** The town's share of one DAS. */
export interface DasPago {
  readonly linha: number;
  /** The record's number, unique in its group. */
  readonly nsr: number;
  readonly numeroDoDas: string;
  readonly cnpj: string;
  readonly competencia: Mes;
  readonly vencimento: Data | null;
  readonly pagoEm: Data;
  readonly principal: Centavos;
  readonly multa: Centavos;
  readonly juros: Centavos;
  /** The sum of those three: what the town receives. */
  readonly valor: Centavos;
  /** The whole DAS, with the Union's and the state's taxes. */
  readonly valorDoDas: Centavos;
  readonly banco: string;
  readonly agencia: string;
  readonly autenticacao: string;
}

export interface Daf607 {
  readonly data: Data;
  readonly remessa: number;
  /** Where the DAS were paid. It is Banco do Brasil that credits the town. */
  readonly bancoArrecadador: string;
  readonly creditadoEm: Data | null;
  /** The Treasury's code for the town; null when there is no payment to tell it. */
  readonly siafi: string | null;
  readonly total: Centavos;
  /** `total` or, as no sample shows which the bank sends, the principal alone. */
  readonly totalDeclarado: Centavos;
  /** SHA-256 of what the file says: the same however it was saved, and another if any payment differs. */
  readonly impressaoDigital: string;
  readonly pagamentos: readonly DasPago[];
}

/** What tells one payment of a DAS from another, in whatever file it comes. It is stored, so it must never change. */
export function marcaDoPagamento(das: DasPago): string {
  const { numeroDoDas, cnpj, competencia, pagoEm, principal, multa, juros, banco, agencia, autenticacao } = das;
  return [numeroDoDas, cnpj, competencia, pagoEm, principal, multa, juros, banco, agencia, autenticacao].join('\t');
}

/** One header-to-trailer group, checked as its lines arrive. */
class Grupo {
  private readonly cabecalho;
  private readonly pagamentos = new Map<number, DasPago>();
  private siafi: string | null = null;

  constructor(readonly abertura: LinhaDoArquivo) {
    this.cabecalho = CABECALHO.ler(abertura);
  }

  receber(linha: LinhaDoArquivo): void {
    const { registro: _, sequencial: nsr, esfera, siafi, ...das } = DETALHE.ler(linha);
    if (esfera !== MUNICIPAL) throw recusarLinha(linha, `a receita é da esfera "${esfera}", e não da municipal (M).`);
    this.siafi ??= siafi;
    if (siafi !== this.siafi)
      throw recusarLinha(linha, `o pagamento é do município SIAFI ${siafi}, e os anteriores são do ${this.siafi}.`);
    const anterior = this.pagamentos.get(nsr);
    if (anterior) throw recusarLinha(linha, `o registro nº ${nsr} já apareceu na linha ${anterior.linha}.`);
    this.pagamentos.set(nsr, { linha: linha.numero, nsr, ...das, valor: das.principal + das.multa + das.juros });
  }

  fechar(linha: LinhaDoArquivo): Daf607 {
    const { registros, total: totalDeclarado } = TRAILER.ler(linha);
    const pagamentos = [...this.pagamentos.values()];
    if (registros !== pagamentos.length + 2)
      throw recusarLinha(linha, `o trailer declara ${registros} registros, mas há ${pagamentos.length + 2}.`);
    const total = somar(pagamentos, ({ valor }) => valor);
    if (totalDeclarado !== total && totalDeclarado !== somar(pagamentos, ({ principal }) => principal)) {
      const somas = `${formatarReais(totalDeclarado)}, mas os pagamentos somam ${formatarReais(total)}`;
      throw recusarLinha(linha, `o trailer declara o total de ${somas}.`);
    }
    const { data, remessa, bancoArrecadador, creditadoEm } = this.cabecalho;
    const grupo = { data, remessa, bancoArrecadador, creditadoEm, siafi: this.siafi };
    const impressao = createHash('sha256').update(
      [data, remessa, bancoArrecadador, creditadoEm, this.siafi].join('\t'),
    );
    for (const das of pagamentos.toSorted((a, b) => a.nsr - b.nsr))
      impressao.update(`\n${das.nsr}\t${marcaDoPagamento(das)}`);
    return { ...grupo, total, totalDeclarado, impressaoDigital: impressao.digest('hex'), pagamentos };
  }
}

function foraDeLugar(linha: LinhaDoArquivo, grupo: Grupo | undefined): Recusa {
  const registro = linha.texto.charAt(0);
  if (!grupo) return recusarLinha(linha, 'falta o cabeçalho (registro 1) que abre um DAF607.');
  if (registro === '1')
    return recusarLinha(linha, `começa outro DAF607, mas falta o trailer ao da linha ${grupo.abertura.numero}.`);
  return recusarLinha(linha, `o tipo de registro ${JSON.stringify(registro)} é desconhecido. Só há 1, 2 e 9.`);
}

function lerGrupos(linhas: readonly LinhaDoArquivo[]): Daf607[] {
  const ultima = linhas.at(-1);
  if (!ultima) throw new Recusa('ARQUIVO_INVALIDO', 'O arquivo está vazio.');
  const lidos: Daf607[] = [];
  let grupo: Grupo | undefined;
  for (const linha of linhas) {
    const registro = linha.texto[0];
    if (registro === '1' && !grupo) grupo = new Grupo(linha);
    else if (registro === '2' && grupo) grupo.receber(linha);
    else if (registro === '9' && grupo) {
      lidos.push(grupo.fechar(linha));
      grupo = undefined;
    } else throw foraDeLugar(linha, grupo);
  }
  if (grupo) throw recusarLinha(ultima, 'o arquivo está incompleto: termina sem o trailer (registro 9).');
  return lidos;
}

/** Reads the Simples Nacional's payments, one result for each group. Any fault refuses the whole file. */
export function lerDaf607(bytes: Buffer): Daf607[] {
  const lidos = tentar(() => lerGrupos(lerLinhas(bytes, LARGURA)));
  if (!(lidos instanceof Recusa)) return lidos;
  throw new Recusa(lidos.codigo, `${lidos.message} Baixe o DAF607 do banco de novo e envie-o sem alterações.`);
}

/** By its header or, if that was lost, by the dates that open a detail. A CNAB line starts like neither. */
export function pareceDaf607(bytes: Buffer): boolean {
  return primeirasLinhas(bytes, LARGURA)
    .slice(0, 2)
    .some((linha) => /^1(00000001|.{8}DAF ?607)|^2\d{8}(20\d{6}){2}.{74}[A-Z]20\d{55}/.test(linha));
}

/** The remessa numbers that a file claims to hold, however damaged the rest of it is. */
export function remessasDoDaf607(bytes: Buffer): number[] {
  return lerLinhas(bytes, LARGURA).flatMap((linha) => {
    const cabecalho = linha.texto.startsWith('1') ? tentar(() => CABECALHO.ler(linha)) : null;
    return !cabecalho || cabecalho instanceof Recusa ? [] : cabecalho.remessa;
  });
}
