import { Button, Grid, Group, Stack } from '@mantine/core';
import { IconCopy, IconMail, IconPrinter } from '@tabler/icons-react';
import { useParams } from 'react-router';
import { Registro } from '@/admin/Registro';
import { refreshAll, useQuery, useSubscription } from '@/shared/api';
import { date, money } from '@/shared/format';
import { PainelDePagamento } from '@/shared/pagamento';
import { useCan } from '@/shared/session';
import { DialogButton, Facts, Page, PageLink, Section, Status } from '@/shared/ui';
import { BaixaManual } from '../../arrecadacao/atos/BaixaManual';
import { SITUACOES } from '../situacoes';
import { useVisiveis } from '../sujeito';
import { EnviarGuia } from './EnviarGuia';
import { Guia as Consultar, GuiaAtualizada, type GuiaDoBalcaoFragment } from './guia.generated';
import { Cobrados, PagamentosDaGuia, Vias } from './partes';
import { SegundaViaDaGuia } from './SegundaViaDaGuia';

const AJUDA = [
  'Uma guia nunca muda: o seu valor quita estes débitos até o vencimento, ou até o dia útil seguinte. Depois disso, emita a segunda via.',
  'O contribuinte pode ler o QR Code direto desta tela. Ela mostra a guia como paga, sozinha, assim que o retorno do banco é baixado.',
];

function Acoes({ guia }: { guia: GuiaDoBalcaoFragment }) {
  const can = useCan();
  const [pagavel, pedeOutra] = [
    guia.situacao === 'A_VENCER',
    ['VENCIDA', 'RECUSADA', 'BAIXADA'].includes(guia.situacao),
  ];
  return (
    <>
      {pagavel && guia.pdf && (
        <Button component="a" href={guia.pdf} target="_blank" leftSection={<IconPrinter size={18} aria-hidden />}>
          Imprimir
        </Button>
      )}
      {pagavel && guia.pdf && can('documentos.entregar') && (
        <DialogButton icon={IconMail} dialog={(close) => <EnviarGuia guia={guia} onClose={close} />}>
          Enviar por e-mail
        </DialogButton>
      )}
      {(pagavel || pedeOutra) && can('guias.emitir') && (
        <DialogButton
          icon={IconCopy}
          variant={pedeOutra ? 'filled' : 'default'}
          dialog={(close) => <SegundaViaDaGuia guia={guia} onClose={close} />}
        >
          Segunda via
        </DialogButton>
      )}
      {guia.situacao !== 'PAGA' && can('pagamentos.baixar') && (
        <DialogButton dialog={(close) => <BaixaManual guiaId={guia.id} onClose={close} />}>Baixa manual</DialogButton>
      )}
    </>
  );
}

function Pagina({ guia }: { guia: GuiaDoBalcaoFragment }) {
  const { id, numero, titulo, situacao, emitidaEm, ato, contribuinte, imovel } = guia;
  useSubscription(GuiaAtualizada, { id }, ({ guiaAtualizada }) => {
    if (guiaAtualizada.situacao !== situacao || guiaAtualizada.pix !== guia.pix) void refreshAll();
  });
  const subtitle = (
    <Group gap="xs">
      <Status of={SITUACOES[situacao]} />
      {titulo}, emitida em {date(emitidaEm)}
      {ato && ` por ${ato.autor}`}
    </Group>
  );
  const paga = situacao === 'PAGA';
  const fatos = [
    {
      label: 'Por que o banco recusou',
      wide: true,
      value: situacao === 'RECUSADA' && (
        <>
          {guia.motivoDaRecusa}
          <br />
          Corrigido o cadastro, a segunda via reenvia o boleto.
        </>
      ),
    },
    // Until it is paid, the panel beside shows these.
    { label: 'Valor da guia', value: paga && money(guia.valor) },
    { label: 'Vencimento', value: paga && date(guia.vencimento) },
    {
      label: 'Em nome de',
      wide: true,
      value: contribuinte && <PageLink to={`/contribuintes/${contribuinte.id}`}>{contribuinte.nome}</PageLink>,
    },
    {
      label: `Imóvel ${imovel?.inscricao ?? ''}`,
      wide: true,
      value: imovel && <PageLink to={`/imoveis/${imovel.id}`}>{imovel.endereco}</PageLink>,
    },
  ];
  return (
    <Page title={`Guia nº ${numero}`} subtitle={subtitle} help={AJUDA} actions={<Acoes guia={guia} />}>
      <Grid align="flex-start">
        <Grid.Col span={{ base: 12, lg: 6 }}>
          <Section>
            <PainelDePagamento guia={{ ...guia, pdf: null }} />
          </Section>
        </Grid.Col>
        <Grid.Col span={{ base: 12, lg: 6 }}>
          <Stack gap="md">
            {fatos.some(({ value }) => value) && (
              <Section>
                <Facts items={fatos} />
              </Section>
            )}
            <PagamentosDaGuia guia={guia} />
            <Vias guia={guia} />
            <Cobrados guia={guia} />
          </Stack>
        </Grid.Col>
      </Grid>
    </Page>
  );
}

export default function Guia() {
  const { id = '' } = useParams();
  const query = useQuery(Consultar, { id, ...useVisiveis() });
  return (
    <Registro query={query} pick={({ guia }) => guia} titulos={['Guia', 'Guia não encontrada']}>
      {(guia) => <Pagina guia={guia} />}
    </Registro>
  );
}
