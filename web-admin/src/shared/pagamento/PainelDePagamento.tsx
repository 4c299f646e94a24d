import { Alert, Group, Text, ThemeIcon, Title } from '@mantine/core';
import { IconCheck, IconFlask } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { AbrirPdf } from '../AbrirPdf';
import { date, money } from '../format';
import { CodigoCopiavel } from './CodigoCopiavel';
import classes from './pagamento.module.css';
import { QrCode } from './QrCode';

/** The fields of these names in `Guia` and in `GuiaConsultada`. */
export interface GuiaAPagar {
  readonly numero: string;
  readonly situacao: 'A_VENCER' | 'PAGA' | keyof typeof NAO_PAGUE;
  readonly valor: string;
  readonly vencimento: string;
  readonly linhaDigitavel?: string | null;
  readonly pix?: string | null;
  readonly pdf?: string | null;
  readonly exemplo?: boolean;
}

interface Props {
  guia: GuiaAPagar;
  /** Buttons to stand beside the PDF's. */
  actions?: ReactNode;
  /** What to offer once it is paid. */
  whenPaid?: ReactNode;
}

const NAO_PAGUE = {
  AGUARDANDO_BANCO: [
    'O banco ainda vai registrar este boleto',
    'Isso pode levar de alguns segundos a um dia útil. Os códigos aparecem aqui assim que ele responder: não é preciso emitir outra guia.',
  ],
  RECUSADA: [
    'O banco recusou este boleto',
    'Ele não pode ser pago. O atendimento da prefeitura corrige o cadastro e o envia de novo.',
  ],
  EM_DEBITO: ['Esta guia está em débito automático', 'Não é preciso pagá-la: o banco a debita no vencimento.'],
  BAIXADA: ['Esta guia foi baixada', 'Não pague por ela: emita a segunda via.'],
  VENCIDA: ['Esta guia venceu', 'Não pague por ela: emita outra, com o valor de hoje.'],
  SEM_EFEITO: [
    'Esta guia perdeu o efeito',
    'Não pague: os débitos dela, ou parte deles, foram cancelados, renegociados ou pagos por outra guia.',
  ],
};

/** In the groups in which it is printed: four of an arrecadação code, five of a boleto. */
const gruposDe = (linha: string): string[] =>
  (linha.length === 47
    ? linha.replace(/(.{5})(.{5})(.{5})(.{6})(.{5})(.{6})(.)/, '$1.$2 $3.$4 $5.$6 $7 ')
    : linha.replace(/(.{11})(.)/g, '$1-$2 ').trim()
  ).split(' ');

function Pago({ guia, whenPaid }: Props) {
  return (
    <div className={classes.pago}>
      <ThemeIcon color="green" size={64} radius={32}>
        <IconCheck size={36} stroke={2.5} aria-hidden />
      </ThemeIcon>
      <Title order={2} fz={28} c="green.8">
        Pago
      </Title>
      <Text>O banco informou o pagamento da guia nº {guia.numero}.</Text>
      {whenPaid}
    </div>
  );
}

function Meios({ guia: { pix, linhaDigitavel, pdf, exemplo }, actions }: Props) {
  if (!linhaDigitavel) return null;
  return (
    <>
      {exemplo && (
        <Alert color="yellow" p="xs" role="note" icon={<IconFlask aria-hidden />}>
          Guia de exemplo: não pague.
        </Alert>
      )}
      {pix && (
        <section className={classes.pix}>
          <div>
            <Title order={2}>Pague com Pix</Title>
            <Text size="sm" c="dimmed" mt={2} mb="sm">
              Cole o código em “Pix Copia e Cola”, no aplicativo do banco, ou leia o QR Code.
            </Text>
            <CodigoCopiavel codigo={pix} label="Copiar código Pix" />
          </div>
          <QrCode text={pix} label="QR Code do Pix" className={classes.qr} />
        </section>
      )}
      <section>
        <Title order={2} mb="sm">
          {pix ? 'Ou pelo código de barras' : 'Pague pelo código de barras'}
        </Title>
        <CodigoCopiavel codigo={linhaDigitavel} label="Copiar linha digitável" variant={pix ? 'default' : undefined}>
          {gruposDe(linhaDigitavel).map((grupo, indice) => (
            <span key={indice}>{`${grupo} `}</span>
          ))}
        </CodigoCopiavel>
      </section>
      <Group gap="xs" className={classes.acoes}>
        {pdf && <AbrirPdf href={pdf}>Abrir a guia em PDF</AbrirPdf>}
        {actions}
      </Group>
    </>
  );
}

/** Every way of paying a guia, or why it is no longer to be paid. Its owner keeps `guia` up to date. */
export function PainelDePagamento(props: Props) {
  const { situacao, valor, vencimento, numero } = props.guia;
  return (
    <div className={classes.painel}>
      <div role="status">
        {situacao === 'PAGA' ? (
          <Pago {...props} />
        ) : (
          <div className={classes.resumo}>
            <span>Guia nº {numero}</span>
            <strong>{money(valor)}</strong>
            <span>
              {situacao === 'A_VENCER' ? 'Pague até' : 'Vencimento em'} {date(vencimento)}
            </span>
          </div>
        )}
      </div>
      {situacao === 'A_VENCER' && <Meios {...props} />}
      {situacao !== 'A_VENCER' && situacao !== 'PAGA' && (
        <Alert color={situacao === 'AGUARDANDO_BANCO' ? 'blue' : 'yellow'} title={NAO_PAGUE[situacao][0]}>
          {NAO_PAGUE[situacao][1]}
        </Alert>
      )}
    </div>
  );
}
