import { Alert, Anchor } from '@mantine/core';
import { IconCertificateOff } from '@tabler/icons-react';
import { Link } from 'react-router';
import { useQuery } from '@/shared/api';
import { instant } from '@/shared/format';
import { VerCertificadoDoMunicipio } from './certificado.generated';

export default function Avisos() {
  const certificado = useQuery(VerCertificadoDoMunicipio, {}).data?.certificadoDoMunicipio;
  if (!certificado?.vencendo) return null;
  return (
    <Alert
      color={certificado.vencido ? 'red' : 'yellow'}
      icon={<IconCertificateOff aria-hidden />}
      title={`O certificado do município ${certificado.vencido ? 'venceu' : 'vence'} em ${instant(certificado.venceEm)}`}
    >
      Sem um válido, os documentos que exigem assinatura não são emitidos, e o ambiente nacional não aceita as notas.{' '}
      <Anchor component={Link} to="/certificado">
        Ver o certificado
      </Anchor>
    </Alert>
  );
}
