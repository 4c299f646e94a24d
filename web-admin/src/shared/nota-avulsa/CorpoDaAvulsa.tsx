import { Alert, Button, Group, SimpleGrid, Stack } from '@mantine/core';
import { Link } from 'react-router';
import { AbrirPdf } from '../AbrirPdf';
import { useMutation } from '../api';
import { Confirm } from '../Confirm';
import { centavos, date, money } from '../format';
import { ResumoDaTributacao } from '../iss';
import { DadosDaParte, DadosDoServico } from '../iss/CorpoDaNota';
import BotaoDoPdf from '../nota-impressa/BotaoDoPdf';
import { Facts, Section, Status } from '../ui';
import { ConfirmarNotaAvulsa, DesistirDeNotaAvulsa, type AvulsaInteiraFragment } from './nota-avulsa.generated';
import { Pagamento } from './Pagamento';
import { situacaoDe } from './situacao';

interface Props {
  pedido: AvulsaInteiraFragment;
  /** The addresses that the requests' pages, and the notes', are under. */
  base: string;
  notas: string;
  age: boolean;
  emiteGuias: boolean;
}

const RETOMAR =
  'Nada é devido. Um pagamento que tenha chegado virou crédito, e volta a valer se o pedido for retomado.';

const AVISOS: Partial<Record<AvulsaInteiraFragment['situacao'], string>> = {
  RASCUNHO: 'Isto ainda não é uma nota fiscal. Confira os dados e confirme o pedido.',
  CADUCADO: `O ISS não foi pago a tempo. ${RETOMAR}`,
  DESISTIDO: RETOMAR,
  CANCELADO: 'A prefeitura cancelou ou dispensou o débito, e a nota não foi emitida.',
};

function Confirmar({ id, situacao, tributacao: { iss, recolhimento } }: AvulsaInteiraFragment) {
  const confirmar = useMutation(ConfirmarNotaAvulsa);
  const label = situacao === 'RASCUNHO' ? 'Confirmar o pedido' : 'Retomar o pedido';
  return (
    <Confirm
      label={label}
      title={label}
      done="Pedido confirmado."
      size="md"
      variant="filled"
      action={() => confirmar({ input: { id } })}
    >
      {recolhimento === 'ANTECIPADO' && centavos(iss) > 0n
        ? `O ISS é de ${money(iss)}, com acréscimos se o do mês do serviço já venceu. A nota sai quando ele for pago, e os dados não mudam mais.`
        : 'Não há ISS a pagar a este município, e a nota sai agora. Depois, só a prefeitura pode cancelá-la.'}
    </Confirm>
  );
}

function Desistir({ id, valorPago }: AvulsaInteiraFragment) {
  const desistir = useMutation(DesistirDeNotaAvulsa);
  return (
    <Confirm
      label="Desistir"
      title="Desistir do pedido"
      done="Pedido encerrado."
      size="md"
      danger
      action={() => desistir({ input: { id } })}
    >
      A nota não será emitida, e nada fica devido.{' '}
      {centavos(valorPago) > 0n && `O que foi pago, ${money(valorPago)}, vira crédito.`}
    </Confirm>
  );
}

function Acoes({ pedido, base, notas, age }: Props) {
  const { id, situacao, nfse, pdf } = pedido;
  const rascunho = situacao === 'RASCUNHO';
  const link = (to: string, label: string) => (
    <Button component={Link} to={to} size="md" variant="default">
      {label}
    </Button>
  );
  return (
    <Group gap="xs" grow preventGrowOverflow={false}>
      {age && ['RASCUNHO', 'CADUCADO', 'DESISTIDO'].includes(situacao) && <Confirmar {...pedido} />}
      {nfse ? (
        <>
          <BotaoDoPdf nfseId={nfse.id} size="md" variant="filled" />
          {link(`${notas}/${nfse.id}`, 'Ver a nota')}
        </>
      ) : (
        <AbrirPdf href={pdf} size="md">
          Imprimir o rascunho
        </AbrirPdf>
      )}
      {age && (rascunho ? link(`${base}/${id}/alterar`, 'Alterar') : link(`${base}/${id}/copiar`, 'Pedir outra igual'))}
      {age && (rascunho || situacao === 'AGUARDANDO_PAGAMENTO') && <Desistir {...pedido} />}
    </Group>
  );
}

/** A request's page, in the portal and at the counter. */
export function CorpoDaAvulsa(props: Props) {
  const { pedido } = props;
  const { situacao, nfse, dps, saldo } = pedido;
  const reaberto = nfse && centavos(saldo) > 0n;
  return (
    <Stack>
      <div role="status">
        {nfse?.situacao === 'NORMAL' && (
          <Alert color={reaberto ? 'yellow' : 'green'} role="none" title={`A nota nº ${nfse.numero} foi emitida`}>
            {reaberto && 'Um pagamento foi estornado, e o ISS dela voltou a ser devido.'}
          </Alert>
        )}
        {AVISOS[situacao] && (
          <Alert color="blue" role="none">
            {AVISOS[situacao]}
          </Alert>
        )}
      </div>
      {(situacao === 'AGUARDANDO_PAGAMENTO' || reaberto) && <Pagamento {...props} />}
      <Acoes {...props} />
      <SimpleGrid cols={{ base: 1, md: 2 }}>
        <Section title="Valores">
          <ResumoDaTributacao {...pedido} />
        </Section>
        <Section title="Serviço">
          <DadosDoServico dps={dps} />
        </Section>
        <Section title="Tomador">
          <DadosDaParte parte={dps.tomador} />
        </Section>
        {dps.intermediario && (
          <Section title="Intermediário">
            <DadosDaParte parte={dps.intermediario} />
          </Section>
        )}
        <Section title="Pedido">
          <Facts
            items={[
              { label: 'Número', value: pedido.numero },
              { label: 'Feito em', value: date(pedido.criadoEm) },
              { label: 'Situação', value: <Status of={situacaoDe(pedido)} />, wide: true },
            ]}
          />
        </Section>
      </SimpleGrid>
    </Stack>
  );
}
